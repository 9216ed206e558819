package io.github.formdiva.autoconfigure;

import io.github.formdiva.FormDiva;
import io.github.formdiva.definition.FormSource;
import io.github.formdiva.error.Mistake;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotContribution;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.AutowireCandidateQualifier;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.ApplicationContext;
import org.springframework.util.StringUtils;

/**
 * Registers a bean for each declared form. It runs after all configuration classes, so that it knows every name that is
 * taken. An application that was processed ahead of time has the bean definitions already, and does not run it.
 */
final class FormBeans implements BeanDefinitionRegistryPostProcessor, BeanFactoryInitializationAotProcessor {

    private static final Pattern SEPARATOR = Pattern.compile("[^\\p{L}\\p{N}]");

    private final ApplicationContext context;
    private @Nullable Declarations declarations;

    FormBeans(ApplicationContext context) {
        this.context = context;
    }

    /** {@code contact-short} gives {@code contactShortForm}. */
    static String beanName(String form) {
        return camel(form) + "Form";
    }

    private static String camel(String form) {
        StringBuilder name = new StringBuilder();
        for (String word : SEPARATOR.split(form, -1)) {
            name.append(name.isEmpty() ? StringUtils.uncapitalize(word) : StringUtils.capitalize(word));
        }
        return name.toString();
    }

    Declarations declarations() {
        if (declarations == null) {
            declarations = Declarations.read(context);
        }
        return declarations;
    }

    @Override
    public void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry registry) {
        Map<String, FormSource> byBeanName = new LinkedHashMap<>();
        for (FormSource form : declarations().forms()) {
            String beanName = beanName(form.name());
            FormSource rival = byBeanName.get(beanName);
            if (rival != null && !rival.name().equals(form.name())) {
                reportClash(form, "the form '" + rival.name() + "' (" + rival.place() + ")", "Rename one of them.");
            } else if (rival == null && (registry.containsBeanDefinition(beanName) || registry.isAlias(beanName))) {
                reportClash(form, "another bean", "Rename the form or that bean.");
            } else if (rival == null) {
                byBeanName.put(beanName, form);
                registry.registerBeanDefinition(beanName, definition(form.name()));
            }
        }
        byBeanName.forEach((beanName, form) -> addOtherNames(beanName, form.name(), byBeanName, registry));
    }

    private static RootBeanDefinition definition(String form) {
        RootBeanDefinition definition = new RootBeanDefinition();
        definition.setTargetType(FormDiva.class);
        definition.setFactoryBeanName(DeclaredForms.BEAN_NAME);
        definition.setUniqueFactoryMethodName("form");
        definition.getConstructorArgumentValues().addIndexedArgumentValue(0, form);
        // All forms are checked at startup anyway; a bean that nobody injects need not be made.
        definition.setLazyInit(true);
        return definition;
    }

    /**
     * A qualifier finds a bean by an alias too, and then still finds it by its name. So only a form whose name is taken
     * gets an explicit qualifier, and so does the form that took it.
     */
    private void addOtherNames(
            String beanName, String form, Map<String, FormSource> byBeanName, BeanDefinitionRegistry registry) {
        if (context.containsBean(form)) {
            qualify(beanName, form, registry);
            FormSource taker = byBeanName.get(form);
            if (taker != null) {
                qualify(form, taker.name(), registry);
            }
        } else if (!form.isBlank()) {
            registry.registerAlias(beanName, form);
        }
        String camel = camel(form);
        if (camel.endsWith("Form") && !context.containsBean(camel)) {
            registry.registerAlias(beanName, camel);
        }
    }

    private static void qualify(String beanName, String form, BeanDefinitionRegistry registry) {
        ((RootBeanDefinition) registry.getBeanDefinition(beanName))
                .addQualifier(new AutowireCandidateQualifier(Qualifier.class, form));
    }

    private void reportClash(FormSource form, String rival, String fix) {
        String problem = "Its bean would be named '" + beanName(form.name()) + "', like " + rival + ".";
        declarations()
                .mistakes()
                .add(new Mistake(form.place().file(), form.place().line(), form.name(), null, problem, fix));
    }

    @Override
    public BeanFactoryInitializationAotContribution processAheadOfTime(ConfigurableListableBeanFactory beanFactory) {
        return (generation, code) -> new FormHints(generation.getRuntimeHints(), beanFactory.getBeanClassLoader())
                .register(Declarations.locations(context), declarations().forms());
    }
}

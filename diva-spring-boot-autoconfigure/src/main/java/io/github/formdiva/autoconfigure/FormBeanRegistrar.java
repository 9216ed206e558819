package io.github.formdiva.autoconfigure;

import io.github.formdiva.FormDiva;
import io.github.formdiva.definition.FormSource;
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
 * taken. An AOT-processed application has the bean definitions already, and does not run it.
 */
final class FormBeanRegistrar implements BeanDefinitionRegistryPostProcessor, BeanFactoryInitializationAotProcessor {

    private static final Pattern SEPARATOR = Pattern.compile("[^\\p{L}\\p{N}]");

    private final ApplicationContext context;
    private @Nullable Declarations declarations;

    FormBeanRegistrar(ApplicationContext context) {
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
            FormSource other = byBeanName.get(beanName);
            if (other != null && !other.name().equals(form.name())) {
                reportClash(form, "the form '" + other.name() + "' (" + other.place() + ")", "Rename one of them.");
            } else if (other == null && (registry.containsBeanDefinition(beanName) || registry.isAlias(beanName))) {
                reportClash(form, "another bean", "Rename the form or that bean.");
            } else if (other == null) {
                byBeanName.put(beanName, form);
                registry.registerBeanDefinition(beanName, definition(form.name()));
            }
        }
        byBeanName.forEach((beanName, form) -> addAliases(beanName, form.name(), byBeanName, registry));
    }

    private static RootBeanDefinition definition(String form) {
        RootBeanDefinition definition = new RootBeanDefinition();
        definition.setTargetType(FormDiva.class);
        definition.setFactoryBeanName(DeclaredForms.BEAN_NAME);
        definition.setUniqueFactoryMethodName("form");
        definition.getConstructorArgumentValues().addIndexedArgumentValue(0, form);
        // All forms are checked at startup anyway; a bean that nobody injects need not be created.
        definition.setLazyInit(true);
        return definition;
    }

    /**
     * {@code @Qualifier} matches an alias too, while an explicit qualifier would stop it from matching the bean name.
     * So an explicit one goes only to a form whose name is taken by a bean, and to the form that is that bean.
     */
    private void addAliases(
            String beanName, String form, Map<String, FormSource> byBeanName, BeanDefinitionRegistry registry) {
        if (context.containsBean(form)) {
            qualify(beanName, form, registry);
            FormSource nameOwner = byBeanName.get(form);
            if (nameOwner != null) {
                qualify(form, nameOwner.name(), registry);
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

    private void reportClash(FormSource form, String other, String fix) {
        String problem = "Its bean would be named '" + beanName(form.name()) + "', like " + other + ".";
        declarations().mistakes().add(form.place().mistakeIn(form.name(), problem, fix));
    }

    @Override
    public BeanFactoryInitializationAotContribution processAheadOfTime(ConfigurableListableBeanFactory beanFactory) {
        return (generation, code) -> new FormHints(generation.getRuntimeHints(), beanFactory.getBeanClassLoader())
                .register(Declarations.locations(context), declarations().forms());
    }
}

package io.github.formdiva.autoconfigure;

import io.github.formdiva.DivaForms;
import io.github.formdiva.Theme;
import io.github.formdiva.Widget;
import io.github.formdiva.field.Messages;
import io.github.formdiva.form.Application;
import io.github.formdiva.form.Catalog;
import io.github.formdiva.form.Parts;
import io.github.formdiva.value.Constraints;
import io.github.formdiva.value.Persistence;
import java.util.List;
import java.util.Locale;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Primary;
import org.springframework.core.env.Environment;
import org.springframework.util.function.SingletonSupplier;

/** Makes every declared form a {@link FormDiva} bean, and adds {@link DivaForms} and {@code FormHelper}. */
@AutoConfiguration
@EnableConfigurationProperties(DivaProperties.class)
@Import({
    JpaConfiguration.class,
    ValidationConfiguration.class,
    SecurityConfiguration.class,
    HelperConfiguration.class,
    MvcConfiguration.class
})
public final class DivaAutoConfiguration {

    static final String CATALOG = "divaCatalog";

    DivaAutoConfiguration() {}

    @Bean
    static FormBeans divaFormBeans(ApplicationContext context) {
        return new FormBeans(context);
    }

    @Bean
    static JavaFormAttacher divaJavaFormAttacher(ObjectProvider<Application> application) {
        return new JavaFormAttacher(application);
    }

    @Bean
    Messages divaMessages(ApplicationContext context) {
        return new Messages(
                () -> context,
                defaultLocale(context.getEnvironment()),
                SingletonSupplier.of(() -> MessageLifetime.of(context)));
    }

    @Bean
    Application divaApplication(DivaProperties properties, Messages messages, ApplicationContext context) {
        List<Theme> themes =
                context.getBeanProvider(Theme.class).orderedStream().toList();
        if (!isTestSlice(context)) {
            properties.checkTheme(themes);
        }
        return new Application(new Parts(
                properties.html(),
                properties.defaults(themes),
                context.getBeanProvider(Widget.class).orderedStream().toList(),
                themes,
                LateBeans.choiceSources(context),
                context.getBeanProvider(Persistence.class).getIfAvailable(() -> Persistence.NONE),
                context.getBeanProvider(Constraints.class).getIfAvailable(() -> Constraints.NONE),
                LateBeans.conversions(context),
                messages,
                context.getClassLoader()));
    }

    @Bean(DeclaredForms.BEAN_NAME)
    DeclaredForms divaDeclaredForms(
            Application application, ObjectProvider<FormBeans> registrar, ApplicationContext context) {
        FormBeans beans = registrar.getIfAvailable();
        return new DeclaredForms(
                application, beans != null ? beans.declarations() : Declarations.read(context), isTestSlice(context));
    }

    @Bean
    FormRegistry divaFormRegistry(DeclaredForms declared, ListableBeanFactory beans) {
        return new FormRegistry(declared, beans);
    }

    /** It is primary because it holds the forms of the application's other {@link DivaForms} beans too. */
    @Bean(CATALOG)
    @Primary
    DivaForms divaCatalog(FormRegistry registry) {
        return new Catalog(registry::all);
    }

    private static boolean isTestSlice(ApplicationContext context) {
        return context.containsBeanDefinition(DivaSliceAutoConfiguration.class.getName());
    }

    static Locale defaultLocale(Environment environment) {
        return Binder.get(environment).bind("spring.web.locale", Locale.class).orElseGet(() -> Locale.ENGLISH);
    }
}

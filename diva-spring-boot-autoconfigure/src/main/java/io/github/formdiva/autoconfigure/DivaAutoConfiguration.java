package io.github.formdiva.autoconfigure;

import io.github.formdiva.DivaForms;
import io.github.formdiva.FormDiva;
import io.github.formdiva.Theme;
import io.github.formdiva.Widget;
import io.github.formdiva.form.ApplicationParts;
import io.github.formdiva.form.FormCatalog;
import io.github.formdiva.form.FormCompiler;
import io.github.formdiva.i18n.Messages;
import io.github.formdiva.value.bean.Aggregates;
import io.github.formdiva.value.bean.BeanValidation;
import io.github.formdiva.value.bean.Persistence;
import java.time.Clock;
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
    SpringDataConfiguration.class,
    ValidationConfiguration.class,
    SecurityConfiguration.class,
    StoreConfiguration.class,
    HelperConfiguration.class,
    MvcConfiguration.class
})
public final class DivaAutoConfiguration {

    static final String CATALOG = "divaCatalog";

    DivaAutoConfiguration() {}

    @Bean
    static FormBeanRegistrar divaFormBeans(ApplicationContext context) {
        return new FormBeanRegistrar(context);
    }

    @Bean
    static JavaFormAttacher divaJavaFormAttacher(ObjectProvider<FormCompiler> application) {
        return new JavaFormAttacher(application);
    }

    @Bean
    Messages divaMessages(ApplicationContext context, DivaProperties properties) {
        return new Messages(
                () -> context,
                defaultLocale(context.getEnvironment()),
                SingletonSupplier.of(() -> MessageLifetime.of(context)),
                properties.checkedLabelKeys(),
                properties.languages(),
                new ApplicationLanguages(context, properties.languages()));
    }

    @Bean
    FormCompiler divaApplication(DivaProperties properties, Messages messages, ApplicationContext context) {
        List<Theme> themes =
                context.getBeanProvider(Theme.class).orderedStream().toList();
        if (!isTestSlice(context)) {
            properties.checkTheme(themes);
        }
        return new FormCompiler(new ApplicationParts(
                properties.html(),
                properties.defaults(themes),
                context.getBeanProvider(Widget.class).orderedStream().toList(),
                themes,
                LazyBeans.choiceSources(context),
                persistence(context),
                context.getBeanProvider(BeanValidation.class).getIfAvailable(() -> BeanValidation.NONE),
                LazyBeans.conversions(context),
                messages,
                context.getClassLoader(),
                SingletonSupplier.of(() -> context.getBeanProvider(Clock.class).getIfUnique(Clock::systemUTC))));
    }

    @Bean(DeclaredForms.BEAN_NAME)
    DeclaredForms divaDeclaredForms(
            FormCompiler application, ObjectProvider<FormBeanRegistrar> registrar, ApplicationContext context) {
        FormBeanRegistrar beans = registrar.getIfAvailable();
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
        return new FormCatalog(registry::all);
    }

    private static Persistence persistence(ApplicationContext context) {
        Aggregates aggregates = context.getBeanProvider(Aggregates.class).getIfAvailable();
        return context.getBeanProvider(Persistence.class)
                .getIfAvailable(() -> aggregates == null ? Persistence.NONE : Persistence.of(aggregates));
    }

    static boolean isTestSlice(ApplicationContext context) {
        return context.containsBeanDefinition(DivaSliceAutoConfiguration.class.getName());
    }

    static Locale defaultLocale(Environment environment) {
        return Binder.get(environment).bind("spring.web.locale", Locale.class).orElseGet(() -> Locale.ENGLISH);
    }
}

package io.github.formdiva.autoconfigure;

import io.github.formdiva.i18n.Messages;
import io.github.formdiva.model.Form;
import io.github.formdiva.web.ContentTypeFilter;
import io.github.formdiva.web.ContentTypes;
import io.github.formdiva.web.LocaleSelector;
import io.github.formdiva.web.MatchesFilter;
import io.github.formdiva.web.SecurityAdapter;
import io.github.formdiva.web.failure.DivaHandlers;
import io.github.formdiva.web.failure.FailureFilter;
import io.github.formdiva.web.failure.FailureResolver;
import io.github.formdiva.web.failure.FailureResponder;
import io.github.formdiva.web.failure.ModelAttributeGuard;
import io.github.formdiva.web.failure.UploadFilter;
import io.github.formdiva.web.store.StoreInterceptor;
import jakarta.servlet.DispatcherType;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.multipart.support.StandardServletMultipartResolver;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.handler.MappedInterceptor;
import org.springframework.web.servlet.i18n.AcceptHeaderLocaleResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Error pages, content types, languages and static files in Spring MVC. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass(DispatcherServlet.class)
class MvcConfiguration {

    /** After the character encoding is set, and before any filter that reads a parameter. */
    private static final int FAILURE_FILTER_ORDER = Ordered.HIGHEST_PRECEDENCE + 10;

    @Bean
    FailureResponder divaFailureAnswers(ApplicationContext context, Messages messages, LocaleSelector languages) {
        return new FailureResponder(context, messages, languages);
    }

    @Bean
    DivaHandlers divaHandlers(ApplicationContext context) {
        return new DivaHandlers(context);
    }

    @Bean
    FailureResolver divaFailureResolver(
            FailureResponder answers, ObjectProvider<SecurityAdapter> guard, DivaHandlers handlers) {
        return new FailureResolver(answers, guard.getIfAvailable(() -> SecurityAdapter.CONTAINER), handlers);
    }

    @Bean
    FilterRegistrationBean<FailureFilter> divaFailureFilter(
            ObjectProvider<FailureResponder> answers, DivaHandlers handlers) {
        var registration = new FilterRegistrationBean<>(new FailureFilter(answers::getObject, handlers));
        registration.setOrder(FAILURE_FILTER_ORDER);
        registration.setDispatcherTypes(DispatcherType.REQUEST, DispatcherType.ERROR);
        return registration;
    }

    @Bean
    FilterRegistrationBean<MatchesFilter> divaMatchesFilter() {
        return new FilterRegistrationBean<>(new MatchesFilter());
    }

    @Bean
    FilterRegistrationBean<ContentTypeFilter> divaContentTypeFilter(ContentTypes contentTypes) {
        var registration = new FilterRegistrationBean<>(new ContentTypeFilter());
        registration.setEnabled(contentTypes.mayBeXml());
        return registration;
    }

    /** Every handler mapping puts such a bean before the interceptors that are registered, open-in-view's among them. */
    @Bean
    MappedInterceptor divaStoreMapping(StoreInterceptor interceptor) {
        return new MappedInterceptor(null, interceptor);
    }

    @Bean
    static BeanPostProcessor divaModelAttributeGuard(ObjectProvider<DivaHandlers> handlers) {
        return new BeanPostProcessor() {
            @Override
            public Object postProcessAfterInitialization(Object bean, String name) {
                if (bean instanceof RequestMappingHandlerAdapter adapter) {
                    ModelAttributeGuard.install(adapter, SingletonSupplier.of(handlers::getObject));
                }
                return bean;
            }
        };
    }

    /** Makes the page around a form use the form's language, unless the application chose otherwise. */
    @Bean
    SmartInitializingSingleton divaOfferedLanguages(
            LocaleSelector languages, ObjectProvider<LocaleResolver> resolvers) {
        return () -> {
            if (!languages.offered().isEmpty()
                    && resolvers.getIfUnique() instanceof AcceptHeaderLocaleResolver resolver
                    && resolver.getSupportedLocales().isEmpty()) {
                resolver.setSupportedLocales(languages.offered());
                resolver.setDefaultLocale(languages.fallback());
            }
        };
    }

    @Bean
    FilterRegistrationBean<UploadFilter> divaUploadFilter(
            ObjectProvider<FormRegistry> forms, DivaHandlers handlers, ApplicationContext context) {
        // Asked in a request, since filters are created before the forms.
        SingletonSupplier<Boolean> isWanted =
                SingletonSupplier.of(() -> forms.getObject().compiled().stream().anyMatch(Form::isMultipart)
                        && !context.getEnvironment().containsProperty("spring.servlet.multipart.resolve-lazily")
                        && context.getBeanProvider(StandardServletMultipartResolver.class)
                                        .getIfUnique()
                                != null);
        return new FilterRegistrationBean<>(new UploadFilter(isWanted::obtain, handlers));
    }

    @Bean
    SmartInitializingSingleton divaContainerLimits(FormRegistry forms, ApplicationContext context) {
        return () -> forms.compiled().forEach(new ContainerLimits(context)::warnAbout);
    }

    /** Boot serves the two files, unless the application moved its static files or turned them off. */
    @Bean
    WebMvcConfigurer divaStaticFiles() {
        return new WebMvcConfigurer() {
            @Override
            public void addResourceHandlers(ResourceHandlerRegistry registry) {
                if (!registry.hasMappingForPattern("/**")) {
                    registry.addResourceHandler("/diva/diva.*")
                            .addResourceLocations("classpath:/META-INF/resources/diva/");
                    registry.addResourceHandler("/diva/themes/*.css")
                            .addResourceLocations("classpath:/META-INF/resources/diva/themes/");
                }
            }
        };
    }
}

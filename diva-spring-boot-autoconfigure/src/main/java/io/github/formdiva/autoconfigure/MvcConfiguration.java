package io.github.formdiva.autoconfigure;

import io.github.formdiva.field.Form;
import io.github.formdiva.field.Messages;
import io.github.formdiva.web.ContentTypeFilter;
import io.github.formdiva.web.ContentTypes;
import io.github.formdiva.web.FailureAnswers;
import io.github.formdiva.web.FailureFilter;
import io.github.formdiva.web.FailureResolver;
import io.github.formdiva.web.Guard;
import io.github.formdiva.web.Languages;
import io.github.formdiva.web.ModelAttributeGuard;
import jakarta.servlet.DispatcherType;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.env.Environment;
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
    FailureAnswers divaFailureAnswers(ApplicationContext context, Messages messages, Languages languages) {
        return new FailureAnswers(context, messages, languages);
    }

    @Bean
    FailureResolver divaFailureResolver(FailureAnswers answers, ObjectProvider<Guard> guard) {
        return new FailureResolver(answers, guard.getIfAvailable(() -> Guard.CONTAINER));
    }

    @Bean
    FilterRegistrationBean<FailureFilter> divaFailureFilter(ObjectProvider<FailureAnswers> answers) {
        var registration = new FilterRegistrationBean<>(new FailureFilter(answers::getObject));
        registration.setOrder(FAILURE_FILTER_ORDER);
        registration.setDispatcherTypes(DispatcherType.REQUEST, DispatcherType.ERROR);
        return registration;
    }

    @Bean
    FilterRegistrationBean<ContentTypeFilter> divaContentTypeFilter(ContentTypes contentTypes) {
        var registration = new FilterRegistrationBean<>(new ContentTypeFilter());
        registration.setEnabled(contentTypes.mayBeXml());
        return registration;
    }

    @Bean
    MappedInterceptor divaModelAttributeGuard(
            ObjectProvider<RequestMappingHandlerAdapter> adapters, ObjectProvider<FailureAnswers> answers) {
        return new MappedInterceptor(null, new ModelAttributeGuard(adapters, answers));
    }

    /** Makes the page around a form use the form's language, unless the application chose otherwise. */
    @Bean
    SmartInitializingSingleton divaOfferedLanguages(Languages languages, ObjectProvider<LocaleResolver> resolvers) {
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
    SmartInitializingSingleton divaUploads(FormRegistry forms, ApplicationContext context) {
        return () -> {
            List<Form> all = forms.compiled();
            Environment environment = context.getEnvironment();
            // Parsed early, an upload that is too large fails before the controller can show it as a form error.
            if (all.stream().anyMatch(ContainerLimits::hasFiles)
                    && !environment.containsProperty("spring.servlet.multipart.resolve-lazily")) {
                context.getBeanProvider(StandardServletMultipartResolver.class)
                        .ifUnique(resolver -> resolver.setResolveLazily(true));
            }
            all.forEach(new ContainerLimits(context)::warnAbout);
        };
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
                }
            }
        };
    }
}

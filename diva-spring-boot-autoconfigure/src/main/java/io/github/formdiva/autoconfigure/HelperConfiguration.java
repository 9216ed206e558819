package io.github.formdiva.autoconfigure;

import io.github.formdiva.form.Application;
import io.github.formdiva.web.ContentTypes;
import io.github.formdiva.web.FormHelper;
import io.github.formdiva.web.Guard;
import io.github.formdiva.web.Languages;
import io.github.formdiva.web.RequestFormHelper;
import jakarta.servlet.http.HttpServletRequest;
import java.util.function.Supplier;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.DispatcherServlet;

/** {@link FormHelper}. It needs no web context, so that controllers can be created in a test that starts no server. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass({HttpServletRequest.class, DispatcherServlet.class})
class HelperConfiguration {

    @Bean
    @ConditionalOnMissingBean
    FormHelper formHelper(
            ObjectProvider<Application> applications,
            Languages languages,
            ContentTypes contentTypes,
            ObjectProvider<Guard> guard) {
        // A widget or theme may inject the helper.
        Supplier<Application> application = SingletonSupplier.of(applications::getObject);
        return new RequestFormHelper(
                form -> application.get().attach(form),
                languages,
                contentTypes,
                guard.getIfAvailable(() -> Guard.CONTAINER));
    }

    @Bean
    Languages divaLanguages(DivaProperties properties, Environment environment) {
        return new Languages(properties.languages(), DivaAutoConfiguration.defaultLocale(environment));
    }

    @Bean
    ContentTypes divaContentTypes(DivaProperties properties) {
        return new ContentTypes(properties.html(), properties.negotiateContentType());
    }
}

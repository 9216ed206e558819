package io.github.formdiva.autoconfigure;

import io.github.formdiva.form.FormCompiler;
import io.github.formdiva.web.ContentTypes;
import io.github.formdiva.web.FormHelper;
import io.github.formdiva.web.LocaleSelector;
import io.github.formdiva.web.RequestFormHelper;
import io.github.formdiva.web.SecurityAdapter;
import io.github.formdiva.web.UploadLimits;
import io.github.formdiva.web.store.StoreInterceptor;
import jakarta.servlet.MultipartConfigElement;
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

/** Provides {@link FormHelper}. It needs no web context, so controllers can be created in a test without a server. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass({HttpServletRequest.class, DispatcherServlet.class})
class HelperConfiguration {

    @Bean
    @ConditionalOnMissingBean
    FormHelper formHelper(
            ObjectProvider<FormCompiler> compilers,
            LocaleSelector languages,
            ContentTypes contentTypes,
            ObjectProvider<SecurityAdapter> security,
            StoreInterceptor stores,
            ObjectProvider<MultipartConfigElement> multipart) {
        // Looked up lazily, since a widget or theme may inject the helper.
        Supplier<FormCompiler> compiler = SingletonSupplier.of(compilers::getObject);
        return new RequestFormHelper(
                form -> compiler.get().attach(form),
                languages,
                contentTypes,
                security.getIfAvailable(() -> SecurityAdapter.CONTAINER),
                stores::storeOf,
                SingletonSupplier.of(() -> {
                    MultipartConfigElement config = multipart.getIfUnique();
                    return config == null
                            ? new UploadLimits(-1, -1)
                            : new UploadLimits(config.getMaxFileSize(), config.getMaxRequestSize());
                }));
    }

    @Bean
    LocaleSelector divaLanguages(DivaProperties properties, Environment environment) {
        return new LocaleSelector(properties.languages(), DivaAutoConfiguration.defaultLocale(environment));
    }

    @Bean
    ContentTypes divaContentTypes(DivaProperties properties) {
        return new ContentTypes(properties.html(), properties.negotiateContentType());
    }
}

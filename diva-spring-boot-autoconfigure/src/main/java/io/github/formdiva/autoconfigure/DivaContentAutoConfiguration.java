package io.github.formdiva.autoconfigure;

import io.github.formdiva.Widget;
import io.github.formdiva.web.ViewFragments;
import io.github.formdiva.widget.content.ContentWidgets;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.ViewResolver;

/** Adds the field types that need the application context: {@code file-view} and {@code template}. */
@AutoConfiguration
@EnableConfigurationProperties(FileViewProperties.class)
public final class DivaContentAutoConfiguration {

    @Bean
    @ConditionalOnMissingBean(name = "divaFileViewWidget")
    Widget divaFileViewWidget(FileViewProperties properties) {
        return ContentWidgets.fileView(properties.root(), properties.maxSize(), DivaContentAutoConfiguration::posted);
    }

    private static List<String> posted(String name) {
        String[] values = RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes servlet
                ? servlet.getRequest().getParameterValues(name)
                : null;
        return values == null ? List.of() : List.of(values);
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(ViewResolver.class)
    static class Templates {

        @Bean
        @ConditionalOnMissingBean(name = "divaTemplateWidget")
        Widget divaTemplateWidget(ObjectProvider<ViewResolver> resolvers) {
            return ContentWidgets.template(new ViewFragments(resolvers)::render);
        }
    }
}

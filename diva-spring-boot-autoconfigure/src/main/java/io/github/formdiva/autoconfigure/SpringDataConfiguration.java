package io.github.formdiva.autoconfigure;

import io.github.formdiva.data.SpringDataAggregates;
import io.github.formdiva.value.bean.Aggregates;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.ImportRuntimeHints;
import org.springframework.data.repository.Repository;

/** Spring Data's own ids, versions and references, with or without JPA beside it. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(Repository.class)
@ImportRuntimeHints(SpringDataConfiguration.Hints.class)
class SpringDataConfiguration {

    @Bean
    Aggregates divaAggregates(ApplicationContext context) {
        return new SpringDataAggregates(context, context.getClassLoader());
    }

    static final class Hints implements RuntimeHintsRegistrar {
        @Override
        public void registerHints(RuntimeHints hints, @Nullable ClassLoader classLoader) {
            hints.reflection()
                    .registerTypeIfPresent(
                            classLoader, SpringDataAggregates.REFERENCE, MemberCategory.INVOKE_PUBLIC_METHODS);
        }
    }
}

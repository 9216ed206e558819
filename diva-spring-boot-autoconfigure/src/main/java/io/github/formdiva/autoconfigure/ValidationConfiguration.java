package io.github.formdiva.autoconfigure;

import io.github.formdiva.validation.JakartaBeanValidation;
import io.github.formdiva.value.FailedConstraint;
import io.github.formdiva.value.bean.BeanValidation;
import io.github.formdiva.value.bean.Property;
import io.github.formdiva.value.bean.PropertyMetadata;
import jakarta.validation.ValidatorFactory;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnResource;
import org.springframework.boot.validation.MessageInterpolatorFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.validation.ObjectError;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;

/** Bean Validation, through the application's validator where it has one. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(ValidatorFactory.class)
@ConditionalOnResource(resources = "classpath:META-INF/services/jakarta.validation.spi.ValidationProvider")
class ValidationConfiguration {

    @Bean
    BeanValidation divaConstraints(ApplicationContext context) {
        Supplier<ValidatorFactory> standard = SingletonSupplier.of(() -> standardFactory(context));
        BeanValidation fallback = new JakartaBeanValidation(standard);
        BeanValidation primary = new JakartaBeanValidation(
                () -> context.getBeanProvider(ValidatorFactory.class).getIfUnique(standard));
        return new BeanValidation() {
            @Override
            public void describe(Property property, @Nullable Class<?> group, PropertyMetadata metadata) {
                LazyBeans.unlessCircular(
                        () -> described(primary, property, group, metadata),
                        () -> described(fallback, property, group, metadata));
            }

            @Override
            public @Nullable Class<?> convertGroup(Property property, @Nullable Class<?> group) {
                return LazyBeans.<Optional<Class<?>>>unlessCircular(
                                () -> Optional.ofNullable(primary.convertGroup(property, group)),
                                () -> Optional.ofNullable(fallback.convertGroup(property, group)))
                        .orElse(null);
            }

            @Override
            public List<BeanValidation.Violation> check(
                    Object bean, Collection<String> properties, @Nullable Class<?> group, boolean isWhole) {
                return primary.check(bean, properties, group, isWhole);
            }

            @Override
            public List<BeanValidation.Violation> checkValue(
                    Class<?> owner, String property, @Nullable Object value, @Nullable Class<?> group) {
                return primary.checkValue(owner, property, value, group);
            }

            @Override
            public boolean quotesValue(ObjectError error) {
                return primary.quotesValue(error);
            }

            @Override
            public @Nullable FailedConstraint sourceOf(ObjectError error) {
                return primary.sourceOf(error);
            }
        };
    }

    private static PropertyMetadata described(
            BeanValidation validation, Property property, @Nullable Class<?> group, PropertyMetadata metadata) {
        validation.describe(property, group, metadata);
        return metadata;
    }

    private static ValidatorFactory standardFactory(ApplicationContext context) {
        LocalValidatorFactoryBean factory = new LocalValidatorFactoryBean();
        factory.setApplicationContext(context);
        factory.setMessageInterpolator(new MessageInterpolatorFactory(context).getObject());
        factory.afterPropertiesSet();
        return factory;
    }
}

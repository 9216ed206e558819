package io.github.formdiva.autoconfigure;

import io.github.formdiva.validation.ValidatorConstraints;
import io.github.formdiva.value.Constraints;
import io.github.formdiva.value.Facts;
import io.github.formdiva.value.Property;
import jakarta.validation.ValidatorFactory;
import java.util.List;
import java.util.Set;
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
    Constraints divaConstraints(ApplicationContext context) {
        Supplier<ValidatorFactory> standard = SingletonSupplier.of(() -> standardFactory(context));
        Constraints standIn = new ValidatorConstraints(standard);
        Constraints own = new ValidatorConstraints(
                () -> context.getBeanProvider(ValidatorFactory.class).getIfUnique(standard));
        return new Constraints() {
            @Override
            public void describe(Property property, Facts facts) {
                LateBeans.unlessCircular(
                        () -> described(own, property, facts), () -> described(standIn, property, facts));
            }

            @Override
            public List<Constraints.Violation> check(Object bean, Set<String> properties) {
                return own.check(bean, properties);
            }

            @Override
            public List<Constraints.Violation> checkValue(Class<?> owner, String property, @Nullable Object value) {
                return own.checkValue(owner, property, value);
            }

            @Override
            public boolean quotesValue(ObjectError error) {
                return own.quotesValue(error);
            }
        };
    }

    private static Facts described(Constraints constraints, Property property, Facts facts) {
        constraints.describe(property, facts);
        return facts;
    }

    private static ValidatorFactory standardFactory(ApplicationContext context) {
        LocalValidatorFactoryBean factory = new LocalValidatorFactoryBean();
        factory.setApplicationContext(context);
        factory.setMessageInterpolator(new MessageInterpolatorFactory(context).getObject());
        factory.afterPropertiesSet();
        return factory;
    }
}

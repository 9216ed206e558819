package io.github.formdiva.autoconfigure;

import java.time.Duration;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.boot.autoconfigure.context.MessageSourceProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.context.support.DelegatingMessageSource;

/** How long texts from the application's {@code MessageSource} are cached. */
final class MessageLifetime {

    private static final String BOOT_CONFIG =
            "org.springframework.boot.autoconfigure.context.MessageSourceAutoConfiguration";
    private static final Duration UNCHANGING = Duration.ofDays(365);
    private static final Duration UNKNOWN = Duration.ofSeconds(1);

    private MessageLifetime() {}

    static Duration of(ApplicationContext context) {
        String name = AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME;
        if (context.getAutowireCapableBeanFactory() instanceof BeanDefinitionRegistry registry
                && registry.containsBeanDefinition(name)
                && BOOT_CONFIG.equals(registry.getBeanDefinition(name).getFactoryBeanName())) {
            Duration configured = context.getBean(MessageSourceProperties.class).getCacheDuration();
            return configured == null || configured.isNegative() ? UNCHANGING : configured;
        }

        boolean hasNoMessageSource = context.getParent() == null
                && context.containsBean(name)
                && context.isTypeMatch(name, DelegatingMessageSource.class);
        return hasNoMessageSource ? UNCHANGING : UNKNOWN;
    }
}

package io.github.formdiva.autoconfigure;

import io.github.formdiva.jpa.JpaPersistence;
import io.github.formdiva.value.Persistence;
import jakarta.persistence.EntityManagerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Entities as data, as models and as options. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(EntityManagerFactory.class)
class JpaConfiguration {

    @Bean
    Persistence divaPersistence(ObjectProvider<EntityManagerFactory> factories) {
        return new JpaPersistence(() -> factories.orderedStream().toList());
    }
}

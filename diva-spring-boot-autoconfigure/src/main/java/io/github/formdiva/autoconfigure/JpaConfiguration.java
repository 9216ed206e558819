package io.github.formdiva.autoconfigure;

import io.github.formdiva.jpa.JpaPersistence;
import io.github.formdiva.value.bean.Aggregates;
import io.github.formdiva.value.bean.Persistence;
import jakarta.persistence.EntityManagerFactory;
import java.util.stream.Stream;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** JPA support: entities as form data, as models and as options. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(EntityManagerFactory.class)
class JpaConfiguration {

    @Bean
    Persistence divaPersistence(ObjectProvider<EntityManagerFactory> factories, ObjectProvider<Aggregates> aggregates) {
        // Among several, getIfUnique gives the primary one.
        return new JpaPersistence(
                () -> Stream.concat(Stream.ofNullable(factories.getIfUnique()), factories.orderedStream())
                        .toList(),
                aggregates.getIfAvailable(() -> Aggregates.NONE));
    }
}

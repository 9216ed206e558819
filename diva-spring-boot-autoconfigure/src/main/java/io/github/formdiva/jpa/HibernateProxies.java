package io.github.formdiva.jpa;

import org.hibernate.Hibernate;
import org.hibernate.engine.spi.PersistentAttributeInterceptable;
import org.hibernate.proxy.HibernateProxy;

/** The only class that links to Hibernate, so that another provider never loads it. */
final class HibernateProxies {

    private HibernateProxies() {}

    static boolean isProxy(Object value) {
        return value instanceof HibernateProxy;
    }

    static Object unwrap(Object value) {
        if (value instanceof HibernateProxy proxy) {
            return proxy.getHibernateLazyInitializer().getImplementation();
        } else if (value instanceof PersistentAttributeInterceptable) {
            // With enhanced bytecode, an entity is its own proxy.
            Hibernate.initialize(value);
        }
        return value;
    }

    static boolean isLoaded(Object value) {
        return Hibernate.isInitialized(value);
    }

    static Object idOf(Object proxy) {
        // getIdentifier() loads the row when hibernate.jpa.compliance.proxy is set.
        return ((HibernateProxy) proxy).getHibernateLazyInitializer().getInternalIdentifier();
    }
}

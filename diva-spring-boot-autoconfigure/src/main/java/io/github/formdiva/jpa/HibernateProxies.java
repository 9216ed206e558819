package io.github.formdiva.jpa;

import org.hibernate.Hibernate;
import org.hibernate.proxy.HibernateProxy;

/** The only class that links to Hibernate, so that another provider never loads it. */
final class HibernateProxies {

    private HibernateProxies() {}

    static boolean isProxy(Object value) {
        return value instanceof HibernateProxy;
    }

    static Object unwrap(Object value) {
        return value instanceof HibernateProxy proxy
                ? proxy.getHibernateLazyInitializer().getImplementation()
                : value;
    }

    static boolean isLoaded(Object value) {
        return Hibernate.isInitialized(value);
    }

    static Object idOf(Object proxy) {
        // getIdentifier() loads the row when hibernate.jpa.compliance.proxy is set.
        return ((HibernateProxy) proxy).getHibernateLazyInitializer().getInternalIdentifier();
    }
}

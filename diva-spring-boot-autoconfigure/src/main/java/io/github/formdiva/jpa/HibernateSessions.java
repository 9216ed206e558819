package io.github.formdiva.jpa;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.function.Function;
import org.hibernate.Session;
import org.hibernate.collection.spi.AbstractPersistentCollection;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.jspecify.annotations.Nullable;

/** What JPA does not offer of a session: its connection, and who holds a collection. */
final class HibernateSessions {

    private HibernateSessions() {}

    static boolean isHibernate(EntityManagerFactory factory) {
        try {
            return factory.unwrap(SessionFactoryImplementor.class) != null;
        } catch (PersistenceException anotherProvider) {
            return false;
        }
    }

    static <T> T withConnection(EntityManager manager, ConnectionWork<T> work) {
        return manager.unwrap(Session.class).doReturningWork(work::apply);
    }

    interface ConnectionWork<T> {
        T apply(Connection connection) throws SQLException;
    }

    /**
     * PostgreSQL reads a {@code @Lob} only in a transaction. This one is the connection's alone: ending the session's
     * would flush or detach its entities.
     */
    static <T extends @Nullable Object> T withLargeObjects(EntityManager manager, Function<EntityManager, T> work) {
        if (manager.isJoinedToTransaction()) {
            return work.apply(manager);
        }
        return manager.unwrap(Session.class).doReturningWork(connection -> {
            if (!connection.getAutoCommit()
                    || !connection.getMetaData().getDatabaseProductName().equals("PostgreSQL")) {
                return work.apply(manager);
            }
            connection.setAutoCommit(false);
            try {
                return work.apply(manager);
            } finally {
                if (!connection.isClosed()) {
                    connection.rollback();
                    connection.setAutoCommit(true);
                }
            }
        });
    }

    /** Whether the collection belongs to an open session that has the entity too. */
    static boolean sharesSession(@Nullable Object collection, Object entity) {
        return collection instanceof AbstractPersistentCollection<?> own
                && own.getSession() instanceof Session session
                && session.isOpen()
                && session.contains(entity);
    }
}

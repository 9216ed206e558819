package io.github.formdiva.jpa;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.FlushModeType;
import jakarta.persistence.PersistenceUnitUtil;
import jakarta.persistence.Query;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.EntityType;
import jakarta.persistence.metamodel.IdentifiableType;
import jakarta.persistence.metamodel.PluralAttribute;
import jakarta.persistence.metamodel.SingularAttribute;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.orm.jpa.EntityManagerFactoryUtils;

/** The queries for one entity class. Every name in them comes from the mapping, never from a caller's text. */
record EntityStore(EntityManagerFactory factory, EntityType<?> entity, List<String> idNames, boolean isHibernate) {

    /** SQL Server takes no more parameters in a statement. */
    private static final int BATCH = 2_000;

    /** Runs in the {@code EntityManager} of the transaction or of open-in-view, or else in a new one. */
    <T extends @Nullable Object> T read(Function<EntityManager, T> work) {
        EntityManager current = current();
        EntityManager manager = current != null ? current : factory.createEntityManager();
        try {
            return isHibernate ? HibernateSessions.withLargeObjects(manager, work) : work.apply(manager);
        } finally {
            if (current == null) {
                manager.close();
            }
        }
    }

    private @Nullable EntityManager current() {
        return EntityManagerFactoryUtils.getTransactionalEntityManager(factory);
    }

    boolean isAttached(Object instance) {
        EntityManager current = current();
        return current != null && current.contains(instance);
    }

    /**
     * Whether an entity with another id has these values.
     *
     * @param paths the properties that the expressions of the values read
     */
    boolean hasOtherWith(Set<String> paths, Map<String, @Nullable Object> values, String id, @Nullable Object ownId) {
        StringJoiner where = new StringJoiner(" and ", " e where ", "");
        List<Object> parameters = new ArrayList<>();
        values.forEach((expression, value) -> {
            if (value != null) {
                parameters.add(value);
            }
            where.add(expression + (value == null ? " is null" : " = ?" + parameters.size()));
        });
        if (ownId != null) {
            parameters.add(ownId);
            // Not <>, which matches no row while a part of a new entity's id is null.
            where.add("case when " + id + " = ?" + parameters.size() + " then 1 else 0 end = 0");
        }
        String jpql = "select 1 from " + widestWith(paths).getName() + where;
        return read(manager -> {
            Query query =
                    manager.createQuery(jpql).setFlushMode(FlushModeType.COMMIT).setMaxResults(1);
            for (int i = 0; i < parameters.size(); i++) {
                query.setParameter(i + 1, parameters.get(i));
            }
            return !query.getResultList().isEmpty();
        });
    }

    /** An inherited column is shared with the other subclasses. */
    private EntityType<?> widestWith(Set<String> paths) {
        List<String> names =
                paths.stream().map(path -> path.split("\\.", -1)[0]).toList();
        EntityType<?> widest = entity;
        for (IdentifiableType<?> type = entity.getSupertype(); type != null; type = type.getSupertype()) {
            if (type instanceof EntityType<?> parent
                    && parent.getAttributes().stream()
                            .map(Attribute::getName)
                            .toList()
                            .containsAll(names)) {
                widest = parent;
            }
        }
        return widest;
    }

    List<?> findAll(String expression, List<Object> values) {
        FetchJoins joins = new FetchJoins(entity);
        joins.addEager(entity, "e");
        String jpql = joins.select() + " where " + expression + " in :batch";
        return read(manager -> inBatches(manager.createQuery(jpql, entity.getJavaType()), values));
    }

    void fetch(List<Object> entities, String name) {
        Attribute<?, ?> attribute = entity.getAttributes().stream()
                .filter(each -> each.getName().equals(name) && (each.isAssociation() || each.isCollection()))
                .findFirst()
                .orElse(null);
        PersistenceUnitUtil units = factory.getPersistenceUnitUtil();
        List<Object> waiting = entities.stream()
                .filter(each -> attribute != null && !units.isLoaded(each, name) && isAttached(each))
                .toList();
        if (waiting.size() < 2) {
            return;
        }
        FetchJoins joins = new FetchJoins(entity);
        String alias = joins.add("e." + name);
        jakarta.persistence.metamodel.Type<?> target = attribute instanceof PluralAttribute<?, ?, ?> plural
                ? plural.getElementType()
                : ((SingularAttribute<?, ?>) Objects.requireNonNull(attribute)).getType();
        if (target instanceof EntityType<?> other) {
            joins.addEager(other, alias);
        }

        read(manager ->
                inBatches(manager.createQuery(joins.select() + " where e in :batch", entity.getJavaType()), waiting));
    }

    private static List<?> inBatches(TypedQuery<?> query, List<Object> values) {
        // These queries stand in for lazy loading and find, which do not flush.
        query.setFlushMode(FlushModeType.COMMIT);
        List<Object> found = new ArrayList<>();
        for (int from = 0; from < values.size(); from += BATCH) {
            found.addAll(query.setParameter("batch", values.subList(from, Math.min(from + BATCH, values.size())))
                    .getResultList());
        }
        return found;
    }
}

package io.github.formdiva.jpa;

import io.github.formdiva.error.UsageException;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.metamodel.EntityType;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.orm.jpa.SharedEntityManagerCreator;

/** The rows of one entity, read in the current transaction or view's session, or else in one opened for the call. */
final class EntityStore {

    private final EntityManager manager;
    private final EntityType<?> entity;
    private final List<String> idNames;

    EntityStore(EntityManagerFactory factory, EntityType<?> entity, List<String> idNames) {
        this.manager = SharedEntityManagerCreator.createSharedEntityManager(factory);
        this.entity = entity;
        this.idNames = idNames;
    }

    @Nullable
    Object find(Object id) {
        return manager.find(entity.getJavaType(), id);
    }

    List<?> search(String labelPath, String text, int offset, int limit) {
        LabelQuery labels = new LabelQuery(entity, labelPath, idNames);
        boolean filtered = !text.isEmpty();
        boolean limited = limit != Integer.MAX_VALUE;
        if (!labels.isLabelStored() && (filtered || limited)) {
            throw new UsageException(
                    "jpa.label",
                    "[_1] cannot be searched by [_2], which is not a column. Name a stored property in choice_label,"
                            + " or search with a ChoiceSource",
                    entity.getJavaType().getName(),
                    labelPath);
        }
        // PostgreSQL refuses a NUL in a parameter, and no label holds one.
        if (limit <= 0 || text.indexOf('\0') >= 0) {
            return List.of();
        }
        TypedQuery<?> query = manager.createQuery(labels.jpql(filtered), entity.getJavaType());
        if (filtered) {
            query.setParameter("text", LabelQuery.containing(text));
        }
        if (offset > 0) {
            query.setFirstResult(offset);
        }
        if (limited) {
            query.setMaxResults(limit);
        }
        return query.getResultList();
    }
}

package io.github.formdiva.jpa;

import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToOne;
import jakarta.persistence.metamodel.EntityType;
import jakarta.persistence.metamodel.ManagedType;
import jakarta.persistence.metamodel.SingularAttribute;
import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The start of a query for the entity {@code e}, with the associations that it fetches. */
final class FetchJoins {

    /** Well below the 61 tables that MySQL can join. Further associations load in separate queries. */
    private static final int MAX_JOINS = 20;

    private final EntityType<?> entity;

    /** The alias of each fetched association, by its path. */
    private final Map<String, String> joins = new LinkedHashMap<>();

    FetchJoins(EntityType<?> entity) {
        this.entity = entity;
    }

    String select() {
        StringBuilder jpql =
                new StringBuilder("select e from ").append(entity.getName()).append(" e");
        joins.forEach((path, alias) ->
                jpql.append(" left join fetch ").append(path).append(' ').append(alias));
        return jpql.toString();
    }

    /** Gives the association's alias. */
    String add(String path) {
        return joins.computeIfAbsent(path, key -> "j" + joins.size());
    }

    /** Fetches the eager associations of an alias, which would otherwise cost one more query per row (N+1). */
    void addEager(ManagedType<?> type, String from) {
        addEager(type, from, new ArrayList<>(List.of(entity)));
    }

    private void addEager(ManagedType<?> type, String from, List<ManagedType<?>> ancestors) {
        ancestors.add(type);
        List<SingularAttribute<?, ?>> attributes = new ArrayList<>(type.getSingularAttributes());
        // A stable query string lets the provider reuse its query plan.
        attributes.sort(Comparator.comparing(SingularAttribute::getName));
        for (SingularAttribute<?, ?> attribute : attributes) {
            if (attribute.getType() instanceof ManagedType<?> inner && !ancestors.contains(inner)) {
                String next = from + "." + attribute.getName();
                if (!attribute.isAssociation()) {
                    addEager(inner, next, ancestors);
                } else if (joins.containsKey(next) || (isEager(attribute) && joins.size() < MAX_JOINS)) {
                    addEager(inner, add(next), ancestors);
                }
            }
        }
        ancestors.remove(ancestors.size() - 1);
    }

    private static boolean isEager(SingularAttribute<?, ?> attribute) {
        if (!(attribute.getJavaMember() instanceof AnnotatedElement member)) {
            return false;
        }
        ManyToOne many = member.getAnnotation(ManyToOne.class);
        OneToOne one = member.getAnnotation(OneToOne.class);
        return (many != null && many.fetch() == FetchType.EAGER) || (one != null && one.fetch() == FetchType.EAGER);
    }
}

package io.github.formdiva.jpa;

import jakarta.persistence.FetchType;
import jakarta.persistence.Lob;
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
import org.jspecify.annotations.Nullable;

/** The query for entities by their label. Every name in it comes from the mapping, never from a caller's text. */
final class LabelQuery {

    /** Well below the 61 tables that MySQL can join. Further associations load by themselves. */
    private static final int MAX_JOINS = 20;

    private final EntityType<?> entity;
    private final List<String> idNames;

    /** The alias of each fetched association, by its path. */
    private final Map<String, String> joins = new LinkedHashMap<>();

    private final @Nullable Label label;

    LabelQuery(EntityType<?> entity, String labelPath, List<String> idNames) {
        this.entity = entity;
        this.idNames = idNames;
        this.label = follow(entity, "e", labelPath);
        fetchEager(entity, "e", new ArrayList<>());
    }

    /** The pattern for the parameter {@code text}. */
    static String containing(String text) {
        return "%" + text.replaceAll("[!%_]", "!$0") + "%";
    }

    boolean isLabelStored() {
        return label != null;
    }

    String jpql(boolean filtered) {
        StringBuilder jpql =
                new StringBuilder("select e from ").append(entity.getName()).append(" e");
        joins.forEach((path, alias) ->
                jpql.append(" left join fetch ").append(path).append(' ').append(alias));
        if (filtered && label != null) {
            jpql.append(" where lower(").append(label.text()).append(") like lower(:text) escape '!'");
        }
        List<String> order = new ArrayList<>();
        if (label != null) {
            order.add(label.order());
        }
        idNames.stream()
                .map(name -> "e." + name)
                .filter(id -> !order.contains(id))
                .forEach(order::add);
        return jpql.append(" order by ").append(String.join(", ", order)).toString();
    }

    /** Fetches the associations on the label's way, and gives its column if it has one. */
    private @Nullable Label follow(ManagedType<?> type, String from, String path) {
        String[] steps = path.split("\\.", 2);
        for (SingularAttribute<?, ?> attribute : type.getSingularAttributes()) {
            if (!attribute.getName().equals(steps[0])) {
                continue;
            }
            String next = from + "." + attribute.getName();
            if (attribute.getType() instanceof ManagedType<?> inner) {
                String reached = attribute.isAssociation() ? join(next) : next;
                return steps.length == 1 ? null : follow(inner, reached, steps[1]);
            }
            return steps.length == 1 ? Label.of(attribute, next) : null;
        }
        return null;
    }

    /** A query leaves eager associations to one more query a row, unless it fetches them. */
    private void fetchEager(ManagedType<?> type, String from, List<ManagedType<?>> above) {
        above.add(type);
        List<SingularAttribute<?, ?>> attributes = new ArrayList<>(type.getSingularAttributes());
        // The same text each time lets the provider reuse its plan.
        attributes.sort(Comparator.comparing(SingularAttribute::getName));
        for (SingularAttribute<?, ?> attribute : attributes) {
            if (attribute.getType() instanceof ManagedType<?> inner && !above.contains(inner)) {
                String next = from + "." + attribute.getName();
                if (!attribute.isAssociation()) {
                    fetchEager(inner, next, above);
                } else if (joins.containsKey(next) || (isEager(attribute) && joins.size() < MAX_JOINS)) {
                    fetchEager(inner, join(next), above);
                }
            }
        }
        above.remove(type);
    }

    private static boolean isEager(SingularAttribute<?, ?> attribute) {
        if (!(attribute.getJavaMember() instanceof AnnotatedElement member)) {
            return false;
        }
        ManyToOne many = member.getAnnotation(ManyToOne.class);
        OneToOne one = member.getAnnotation(OneToOne.class);
        return (many != null && many.fetch() == FetchType.EAGER) || (one != null && one.fetch() == FetchType.EAGER);
    }

    private String join(String path) {
        return joins.computeIfAbsent(path, key -> "j" + joins.size());
    }

    /** The expressions to sort by and to search in. */
    private record Label(String order, String text) {

        static Label of(SingularAttribute<?, ?> attribute, String path) {
            String cast = "cast(" + path + " as string)";
            boolean lob = attribute.getJavaMember() instanceof AnnotatedElement member
                    && member.isAnnotationPresent(Lob.class);
            return new Label(lob ? cast : path, lob || attribute.getJavaType() != String.class ? cast : path);
        }
    }
}

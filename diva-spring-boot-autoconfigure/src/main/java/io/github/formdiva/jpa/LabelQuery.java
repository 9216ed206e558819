package io.github.formdiva.jpa;

import io.github.formdiva.error.UsageException;
import io.github.formdiva.value.SearchWords;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Lob;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.metamodel.EntityType;
import jakarta.persistence.metamodel.ManagedType;
import jakarta.persistence.metamodel.SingularAttribute;
import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The query for entities by their label. Every name in it comes from the mapping, never from a caller's text. */
final class LabelQuery {

    private final EntityType<?> entity;
    private final String labelPath;
    private final List<String> idNames;

    private final FetchJoins joins;

    private final @Nullable Label label;

    LabelQuery(EntityType<?> entity, String labelPath, List<String> idNames) {
        this.entity = entity;
        this.labelPath = labelPath;
        this.idNames = idNames;
        this.joins = new FetchJoins(entity);
        this.label = resolveLabel(entity, "e", labelPath);
        joins.addEager(entity, "e");
    }

    /** The entities whose label contains each word of the text. LIKE wildcards in the text are escaped. */
    List<?> search(EntityManager manager, String text, int offset, int limit) {
        List<String> words = SearchWords.of(text);
        boolean filtered = !words.isEmpty();
        boolean limited = limit != Integer.MAX_VALUE;
        if (label == null && (filtered || limited)) {
            throw new UsageException(
                    "jpa.label",
                    "[_1] cannot be searched by [_2], which is not a column. Name a stored property in choice_label,"
                            + " or search with a ChoiceSource",
                    entity.getJavaType().getName(),
                    labelPath);
        }
        // PostgreSQL rejects a NUL in a parameter, and no label holds one.
        if (limit <= 0 || text.indexOf('\0') >= 0) {
            return List.of();
        }
        TypedQuery<?> query = manager.createQuery(jpql(words.size()), entity.getJavaType());
        for (int i = 0; i < words.size(); i++) {
            String pattern = "%" + words.get(i).replaceAll("[!%_]", "!$0") + "%";
            query.setParameter("composed" + i, pattern).setParameter("decomposed" + i, SearchWords.decomposed(pattern));
        }
        if (offset > 0) {
            query.setFirstResult(offset);
        }
        if (limited) {
            query.setMaxResults(limit);
        }
        return query.getResultList();
    }

    private String jpql(int words) {
        StringBuilder jpql = new StringBuilder(joins.select());
        for (int i = 0; i < words && label != null; i++) {
            String like = "lower(" + label.text() + ") like lower(:%s" + i + ") escape '!'";
            jpql.append(i == 0 ? " where (" : " and (")
                    .append(like.formatted("composed"))
                    .append(" or ")
                    .append(like.formatted("decomposed"))
                    .append(')');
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

    /** Fetch-joins the associations along the label's path, and returns its column if it has one. */
    private @Nullable Label resolveLabel(ManagedType<?> type, String from, String path) {
        String[] steps = path.split("\\.", 2);
        for (SingularAttribute<?, ?> attribute : type.getSingularAttributes()) {
            if (!attribute.getName().equals(steps[0])) {
                continue;
            }
            String next = from + "." + attribute.getName();
            if (attribute.getType() instanceof ManagedType<?> inner) {
                String reached = attribute.isAssociation() ? joins.add(next) : next;
                return steps.length == 1 ? null : resolveLabel(inner, reached, steps[1]);
            }
            return steps.length == 1 ? Label.of(attribute, next) : null;
        }
        return null;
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

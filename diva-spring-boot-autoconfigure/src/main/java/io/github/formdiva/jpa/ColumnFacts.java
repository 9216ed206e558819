package io.github.formdiva.jpa;

import io.github.formdiva.value.Facts;
import io.github.formdiva.value.Property;
import io.github.formdiva.value.Shapes;
import io.github.formdiva.value.Steps;
import io.github.formdiva.value.WireParser;
import jakarta.persistence.Basic;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.Lob;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import jakarta.persistence.OrderColumn;
import java.lang.annotation.Annotation;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the mapping of one property means for its field. */
final class ColumnFacts {

    private static final int DEFAULT_LENGTH = 255;

    /** Columns for addresses of web pages are often 2048 long, and those belong on one line. */
    private static final int TEXTAREA_LENGTH = 4_000;

    /** From here on a length only asks for the database's largest type. */
    private static final int UNLIMITED_LENGTH = 1_000_000;

    private static final Pattern LONG_TEXT =
            Pattern.compile("(?i)\\s*((medium|long|n)?text|n?clob|n?varchar\\s*\\(\\s*max)\\b");

    /** With one of these the column need not be a varchar. */
    private static final Set<String> OWN_SQL_TYPE = Set.of(
            "org.hibernate.annotations.Formula",
            "org.hibernate.annotations.JdbcType",
            "org.hibernate.annotations.JdbcTypeCode",
            "org.hibernate.annotations.Type");

    private final Mapping mapping;
    private final Property property;
    private final Facts facts;
    private final @Nullable Column column;

    ColumnFacts(Mapping mapping, Facts facts) {
        this.mapping = mapping;
        this.property = mapping.property();
        this.facts = facts;
        this.column = mapping.column();
    }

    void describe() {
        if (!mapping.isStored()) {
            return;
        }
        describeInverseSide();
        describeOrder();
        Class<?> type = property.type().toClass();
        if (Shapes.isSeveral(property.type()) || Map.class.isAssignableFrom(type)) {
            // The column annotations of a collection speak of its elements' table.
            return;
        }
        Facts.Identity identity = mapping.identity();
        facts.identity(identity);
        if (identity == Facts.Identity.ASSIGNED_ID
                || (identity == Facts.Identity.NONE && refusesNull() && !isFilledIn())) {
            facts.markNotNull();
        }
        if (has(Convert.class, convert -> !convert.disableConversion())) {
            return;
        }
        if (type == String.class || type == char[].class) {
            describeText();
        } else if (column != null && (WireParser.isWhole(type) || WireParser.isFractional(type))) {
            describeNumber(column, type);
        } else {
            describeOldDate();
        }
    }

    @SuppressWarnings("deprecation") // Entities with a Date or Calendar still carry it.
    private void describeOldDate() {
        jakarta.persistence.Temporal temporal = property.annotation(jakarta.persistence.Temporal.class);
        if (temporal != null && temporal.value() != jakarta.persistence.TemporalType.TIMESTAMP) {
            facts.put("type", temporal.value().name().toLowerCase(Locale.ROOT));
        }
    }

    private void describeOrder() {
        boolean isCollection = Stream.of(OneToMany.class, ManyToMany.class, ElementCollection.class)
                .anyMatch(kind -> property.annotation(kind) != null);
        if (isCollection && property.annotation(OrderColumn.class) == null) {
            facts.markUnordered();
        }
    }

    private void describeInverseSide() {
        for (Annotation annotation : property.annotations()) {
            String mappedBy = "";
            if (annotation instanceof OneToMany association) {
                mappedBy = association.mappedBy();
            } else if (annotation instanceof ManyToMany association) {
                mappedBy = association.mappedBy();
            } else if (annotation instanceof OneToOne association) {
                mappedBy = association.mappedBy();
            }
            if (!mappedBy.isEmpty()) {
                facts.mappedBy(mappedBy);
            }
        }
    }

    private boolean refusesNull() {
        return (column != null && !column.nullable())
                || has(Basic.class, basic -> !basic.optional())
                || has(JoinColumn.class, join -> !join.nullable())
                || has(ManyToOne.class, association -> !association.optional())
                || has(OneToOne.class, association -> !association.optional());
    }

    private boolean isFilledIn() {
        return Generators.anyIn(property.annotations())
                || (column != null && !column.insertable() && !column.updatable())
                || has(JoinColumn.class, join -> !join.insertable() && !join.updatable());
    }

    private void describeText() {
        int length = column == null ? DEFAULT_LENGTH : column.length();
        String definition = column == null ? "" : column.columnDefinition();
        boolean isLong = has(Lob.class)
                || length >= TEXTAREA_LENGTH
                || LONG_TEXT.matcher(definition).lookingAt();
        if (isLong && !facts.keys().containsKey("type")) {
            facts.put("type", "textarea");
        }
        boolean plain = !has(Lob.class)
                && definition.isEmpty()
                && property.annotations().stream()
                        .noneMatch(annotation -> OWN_SQL_TYPE.contains(
                                annotation.annotationType().getName()));
        // Hibernate sizes a column of default length by @Size, so a constraint may allow more.
        boolean limited =
                length == DEFAULT_LENGTH ? plain && !facts.keys().containsKey("maxlength") : length < UNLIMITED_LENGTH;
        if (limited) {
            facts.atMost("maxlength", BigDecimal.valueOf(length));
        }
    }

    private void describeNumber(Column sized, Class<?> type) {
        boolean whole = WireParser.isWhole(type);
        // Without a scale, the precision of a float or double counts bits.
        if (sized.scale() <= 0 && (sized.precision() <= 0 || (!whole && type != BigDecimal.class))) {
            return;
        }
        int scale = Math.max(sized.scale(), 0);
        if (sized.precision() > 0) {
            BigDecimal largest = BigDecimal.TEN
                    .pow(sized.precision())
                    .subtract(BigDecimal.ONE)
                    .movePointLeft(scale);
            facts.atLeast("min", largest.negate());
            facts.atMost("max", largest);
        }
        Steps.limitDecimals(facts, whole ? 0 : scale);
    }

    private boolean has(Class<? extends Annotation> kind) {
        return property.annotation(kind) != null;
    }

    private <A extends Annotation> boolean has(Class<A> kind, Predicate<A> test) {
        A annotation = property.annotation(kind);
        return annotation != null && test.test(annotation);
    }
}

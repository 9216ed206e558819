package io.github.formdiva.jpa;

import io.github.formdiva.value.MultiValues;
import io.github.formdiva.value.WireParser;
import io.github.formdiva.value.bean.DecimalSteps;
import io.github.formdiva.value.bean.Property;
import io.github.formdiva.value.bean.PropertyMetadata;
import io.github.formdiva.value.bean.PropertyMetadata.Identity;
import jakarta.persistence.AttributeOverride;
import jakarta.persistence.AttributeOverrides;
import jakarta.persistence.Basic;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinColumns;
import jakarta.persistence.Lob;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Transient;
import jakarta.persistence.Version;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Derives a field's type and rules from the JPA mapping of its property. */
final class ColumnMetadata {

    private static final int DEFAULT_LENGTH = 255;

    /** Above 2048, the usual length of a URL column, since a URL belongs in a single-line input. */
    private static final int TEXTAREA_LENGTH = 4_000;

    /** A length this large is no real limit: it only selects the database's largest type. */
    private static final int UNLIMITED_LENGTH = 1_000_000;

    private static final Pattern LONG_TEXT =
            Pattern.compile("(?i)\\s*((medium|long|n)?text|n?clob|n?varchar\\s*\\(\\s*max)\\b");

    /** With one of these annotations, the column may not be a varchar. */
    private static final Set<String> SQL_TYPE_ANNOTATIONS = Set.of(
            "org.hibernate.annotations.Formula",
            "org.hibernate.annotations.JdbcType",
            "org.hibernate.annotations.JdbcTypeCode",
            "org.hibernate.annotations.Type");

    private final Property property;
    private final MappedClass owner;
    private final Function<Class<?>, MappedClass> classes;
    private final PropertyMetadata metadata;
    private final @Nullable Column column;

    /** From the nearest entity, through embedded properties, down to the property. */
    private final List<Property> path = new ArrayList<>();

    ColumnMetadata(
            List<Property> parents,
            Property property,
            Function<Class<?>, MappedClass> classes,
            PropertyMetadata metadata) {
        this.property = property;
        this.owner = classes.apply(property.owner());
        this.classes = classes;
        this.metadata = metadata;
        path.add(property);
        int parent = parents.size();
        while (parent > 0 && classes.apply(path.get(0).owner()).entity() == null) {
            path.add(0, parents.get(--parent));
        }
        this.column = findColumn();
    }

    void describe() {
        if (!isStored()) {
            return;
        }
        describeInverseSide();
        describeOrder();
        Class<?> type = property.type().toClass();
        if (MultiValues.isSeveral(property.type()) || Map.class.isAssignableFrom(type)) {
            // The column annotations of a collection describe its elements' table.
            return;
        }
        Identity identity = identity();
        metadata.identity(identity);
        if (identity == Identity.ASSIGNED_ID
                || (identity == Identity.NONE && isNotNullable() && !isGeneratedOrReadOnly())) {
            metadata.markNotNull();
        }
        if (has(Convert.class, convert -> !convert.disableConversion())) {
            return;
        }
        if (type == String.class || type == char[].class) {
            describeText();
        } else if (column != null && (WireParser.isWhole(type) || WireParser.isFractional(type))) {
            describeNumber(column, type);
        } else {
            describeLegacyDate();
        }
    }

    @SuppressWarnings("deprecation") // Entities with a Date or Calendar still use @Temporal.
    private void describeLegacyDate() {
        jakarta.persistence.Temporal temporal = property.annotation(jakarta.persistence.Temporal.class);
        if (temporal != null && temporal.value() != jakarta.persistence.TemporalType.TIMESTAMP) {
            metadata.put("type", temporal.value().name().toLowerCase(Locale.ROOT));
        }
    }

    private void describeOrder() {
        boolean isCollection = has(OneToMany.class) || has(ManyToMany.class) || has(ElementCollection.class);
        if (isCollection && !has(OrderColumn.class)) {
            metadata.markUnordered();
        } else if (has(OneToMany.class, association -> association.mappedBy().isEmpty())
                && !has(JoinColumn.class)
                && !has(JoinColumns.class)) {
            metadata.markOrderedInJoinTable();
        }
    }

    private void describeInverseSide() {
        for (Annotation annotation : property.annotations()) {
            if (annotation instanceof OneToMany side) {
                describeInverseSide(side.mappedBy(), side.cascade(), side.orphanRemoval());
            } else if (annotation instanceof ManyToMany side) {
                describeInverseSide(side.mappedBy(), side.cascade(), false);
            } else if (annotation instanceof OneToOne side) {
                describeInverseSide(side.mappedBy(), side.cascade(), side.orphanRemoval());
            }
        }
    }

    private void describeInverseSide(String mappedBy, CascadeType[] cascade, boolean removesOrphans) {
        if (!mappedBy.isEmpty()) {
            boolean merges = Stream.of(cascade).anyMatch(type -> type == CascadeType.ALL || type == CascadeType.MERGE);
            metadata.inverse(new PropertyMetadata.Inverse(mappedBy, merges, removesOrphans));
        }
    }

    private boolean isNotNullable() {
        return (column != null && !column.nullable())
                || has(Basic.class, basic -> !basic.optional())
                || has(JoinColumn.class, join -> !join.nullable())
                || has(ManyToOne.class, association -> !association.optional())
                || has(OneToOne.class, association -> !association.optional());
    }

    private boolean isGeneratedOrReadOnly() {
        return MappedClass.hasGenerator(property.annotations())
                || (column != null && !column.insertable() && !column.updatable())
                || has(JoinColumn.class, join -> !join.insertable() && !join.updatable());
    }

    private void describeText() {
        int length = column == null ? DEFAULT_LENGTH : column.length();
        String definition = column == null ? "" : column.columnDefinition();
        boolean isLong = has(Lob.class)
                || length >= TEXTAREA_LENGTH
                || LONG_TEXT.matcher(definition).lookingAt();
        if (isLong && !metadata.keys().containsKey("type")) {
            metadata.put("type", "textarea");
        }
        boolean plain = !has(Lob.class)
                && definition.isEmpty()
                && property.annotations().stream()
                        .noneMatch(annotation -> SQL_TYPE_ANNOTATIONS.contains(
                                annotation.annotationType().getName()));
        // Hibernate sizes a column of default length by @Size, so a constraint may allow more.
        boolean limited = length == DEFAULT_LENGTH
                ? plain && !metadata.keys().containsKey("maxlength")
                : length < UNLIMITED_LENGTH;
        if (limited && length == DEFAULT_LENGTH) {
            metadata.assumeLength(length);
        } else if (limited) {
            metadata.atMost("maxlength", BigDecimal.valueOf(length));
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
            BigDecimal nines = BigDecimal.TEN.pow(sized.precision()).subtract(BigDecimal.ONE);
            BigDecimal largest = nines.movePointLeft(scale);
            metadata.atLeast("min", largest.negate());
            metadata.atMost("max", largest);
        }
        DecimalSteps.limitDecimals(metadata, whole ? 0 : scale);
    }

    private boolean has(Class<? extends Annotation> kind) {
        return property.annotation(kind) != null;
    }

    private <A extends Annotation> boolean has(Class<A> kind, Predicate<A> test) {
        A annotation = property.annotation(kind);
        return annotation != null && test.test(annotation);
    }

    private boolean isStored() {
        if (path.stream().anyMatch(step -> step.annotation(Transient.class) != null)) {
            return false;
        }
        Field field = property.field();
        if (field != null) {
            return owner.hierarchy().contains(field.getDeclaringClass()) && !Modifier.isTransient(field.getModifiers());
        }
        EntityId id = owner.id();
        boolean annotated = property.annotations().stream()
                .anyMatch(annotation ->
                        annotation.annotationType().getPackageName().equals("jakarta.persistence"));
        return !owner.hierarchy().isEmpty() && (annotated || (id != null && id.isOnGetter() && property.isWritable()));
    }

    private Identity identity() {
        EntityId id = owner.id();
        if (id != null && id.names().contains(property.name())) {
            return id.isGenerated() || MappedClass.hasGenerator(property.annotations())
                    ? Identity.GENERATED_ID
                    : Identity.ASSIGNED_ID;
        }
        if (path.get(0).annotation(EmbeddedId.class) != null) {
            return Identity.ASSIGNED_ID;
        }
        return has(Version.class) ? Identity.VERSION : Identity.NONE;
    }

    /** The property's column. The outermost {@code @AttributeOverride} wins. */
    private @Nullable Column findColumn() {
        for (int i = 0; i < path.size(); i++) {
            Property step = path.get(i);
            Stream<Annotation> onClass = classes.apply(step.owner()).hierarchy().stream()
                    .flatMap(type -> Arrays.stream(type.getAnnotations()));
            Column found = override(onClass, i);
            found = found != null ? found : override(step.annotations().stream(), i + 1);
            if (found != null) {
                return found;
            }
        }
        return property.annotation(Column.class);
    }

    private @Nullable Column override(Stream<Annotation> annotations, int firstStep) {
        String name = path.stream().skip(firstStep).map(Property::name).collect(Collectors.joining("."));
        return annotations
                .flatMap(each -> each instanceof AttributeOverrides all ? Arrays.stream(all.value()) : Stream.of(each))
                .filter(AttributeOverride.class::isInstance)
                .map(AttributeOverride.class::cast)
                .filter(override -> override.name().equals(name))
                .map(AttributeOverride::column)
                .findFirst()
                .orElse(null);
    }
}

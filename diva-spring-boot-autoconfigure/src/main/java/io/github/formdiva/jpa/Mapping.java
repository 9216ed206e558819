package io.github.formdiva.jpa;

import io.github.formdiva.value.Facts;
import io.github.formdiva.value.Property;
import jakarta.persistence.AttributeOverride;
import jakarta.persistence.AttributeOverrides;
import jakarta.persistence.Column;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Transient;
import jakarta.persistence.Version;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where one property is stored, given the properties that embed it. */
final class Mapping {

    private final Property property;
    private final MappedClass owner;
    private final Function<Class<?>, MappedClass> classes;

    /** From the nearest entity down to the property. */
    private final List<Property> path = new ArrayList<>();

    Mapping(List<Property> holders, Property property, Function<Class<?>, MappedClass> classes) {
        this.property = property;
        this.owner = classes.apply(property.owner());
        this.classes = classes;
        path.add(property);
        for (int i = holders.size() - 1;
                i >= 0 && classes.apply(path.get(0).owner()).entity() == null;
                i--) {
            path.add(0, holders.get(i));
        }
    }

    Property property() {
        return property;
    }

    boolean isStored() {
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

    Facts.Identity identity() {
        EntityId id = owner.id();
        if (id != null && id.names().contains(property.name())) {
            return id.isGenerated() || Generators.anyIn(property.annotations())
                    ? Facts.Identity.GENERATED_ID
                    : Facts.Identity.ASSIGNED_ID;
        }
        if (path.get(0).annotation(EmbeddedId.class) != null) {
            return Facts.Identity.ASSIGNED_ID;
        }
        return property.annotation(Version.class) != null ? Facts.Identity.VERSION : Facts.Identity.NONE;
    }

    /** The outermost override wins. */
    @Nullable
    Column column() {
        for (int i = 0; i < path.size(); i++) {
            Property step = path.get(i);
            Stream<Annotation> onClass = classes.apply(step.owner()).hierarchy().stream()
                    .flatMap(type -> Arrays.stream(type.getAnnotations()));
            Column column = override(onClass, i);
            column = column != null ? column : override(step.annotations().stream(), i + 1);
            if (column != null) {
                return column;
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

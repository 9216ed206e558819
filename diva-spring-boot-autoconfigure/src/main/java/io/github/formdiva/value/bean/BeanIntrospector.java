package io.github.formdiva.value.bean;

import io.github.formdiva.value.MultiValues;
import io.github.formdiva.value.language.Kotlin;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ConcurrentLruCache;
import org.springframework.util.ReflectionUtils;

/** The properties of an application's classes. It is never static, since DevTools replaces the classes. */
public final class BeanIntrospector {

    private static final int MAX_PROPERTIES = 20_000;

    private final Persistence persistence;
    private final BeanValidation validation;
    private final ConcurrentLruCache<Name, Optional<Property>> properties;
    private final ConcurrentLruCache<Use, PropertyMetadata> descriptions =
            new ConcurrentLruCache<>(MAX_PROPERTIES, this::describe);
    private final Map<Class<?>, ClassMetadata> classes = new ConcurrentHashMap<>();

    private record Name(Class<?> owner, String name) {}

    private record Use(List<Property> holders, Property property) {}

    public BeanIntrospector(Persistence persistence, BeanValidation validation) {
        this.persistence = persistence;
        this.validation = validation;
        this.properties = new ConcurrentLruCache<>(
                MAX_PROPERTIES, key -> Optional.ofNullable(Property.find(key.owner(), key.name(), persistence)));
    }

    public Persistence persistence() {
        return persistence;
    }

    public BeanValidation validation() {
        return validation;
    }

    public @Nullable Property find(Class<?> owner, String name) {
        return properties.get(new Name(owner, name)).orElse(null);
    }

    public ClassMetadata metadata(Class<?> type) {
        ClassMetadata known = classes.get(type);
        return known != null ? known : classes.computeIfAbsent(type, key -> ClassMetadata.of(key, this));
    }

    public Property get(Class<?> owner, String name) {
        Property property = find(owner, name);
        if (property == null) {
            throw new MissingPropertyException(owner, name);
        }
        return property;
    }

    public PropertyMetadata metadata(Property property) {
        return metadata(List.of(), property);
    }

    PropertyMetadata metadata(List<Property> holders, Property property) {
        return descriptions.get(new Use(List.copyOf(holders), property));
    }

    private PropertyMetadata describe(Use use) {
        PropertyMetadata found = new PropertyMetadata();
        validation.describe(use.property(), group(use.holders()), found);
        Property alias = use.property().alias();
        if (alias != null) {
            validation.describe(alias, group(use.holders()), found);
        }
        if (use.property().refusesNull() && alwaysExists(use.holders())) {
            found.markNotNull();
        }
        persistence.describe(use.holders(), use.property(), found);
        persistence.aggregates().describe(use.property(), found);
        return found;
    }

    /** Whether there must be an object behind these properties. If not, all of its fields may be left blank. */
    private static boolean alwaysExists(List<Property> holders) {
        boolean exists = true;
        for (Property holder : holders) {
            exists = MultiValues.isSeveral(holder.type()) || (exists && holder.refusesNull());
        }
        return exists;
    }

    /** The destination with the limits of its real column. It may throw {@link SchemaUnavailableException}. */
    public PropertyPath.Destination withColumn(PropertyPath.Destination end) {
        ColumnSize column = persistence.column(end.properties());
        if (column == null) {
            return end;
        }
        Property property = end.property();
        PropertyMetadata metadata =
                property == null ? new PropertyMetadata() : describe(new Use(end.holders(), property));
        metadata.addColumn(column, end.itemType());
        return new PropertyPath.Destination(end.type(), end.holders(), property, metadata, end.optionalDepths());
    }

    /** The validation group for an object behind these properties; null for the default one. */
    public @Nullable Class<?> group(List<Property> holders) {
        Class<?> group = null;
        for (int i = 0; i < holders.size(); i++) {
            group = validation.convertGroup(holders.get(i), group);
        }
        return group;
    }

    /** The names of a class's properties, for suggestions. */
    public Set<String> names(Class<?> owner) {
        Set<String> names = new TreeSet<>();
        ReflectionUtils.doWithFields(owner, field -> names.add(field.getName()));
        Arrays.stream(BeanUtils.getPropertyDescriptors(owner))
                .forEach(property -> names.add(Kotlin.plainName(property.getName())));
        names.removeIf(name -> find(owner, name) == null);
        return names;
    }
}

package io.github.formdiva.value;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ReflectionUtils;

/** The properties of an application's classes. It is never static, since DevTools replaces the classes. */
public final class Beans {

    private static final int MAX_PROPERTIES = 20_000;

    private final Persistence persistence;
    private final Constraints constraints;
    private final BoundedCache<Key, Optional<Property>> properties = new BoundedCache<>(MAX_PROPERTIES);
    private final BoundedCache<Use, Facts> facts = new BoundedCache<>(MAX_PROPERTIES);

    private record Key(Class<?> owner, String name) {}

    private record Use(List<Property> holders, Property property) {}

    public Beans(Persistence persistence, Constraints constraints) {
        this.persistence = persistence;
        this.constraints = constraints;
    }

    public Persistence persistence() {
        return persistence;
    }

    public Constraints constraints() {
        return constraints;
    }

    public @Nullable Property find(Class<?> owner, String name) {
        return properties
                .get(
                        new Key(owner, name),
                        key -> Optional.ofNullable(Property.find(owner, name, persistence.isPersistent(owner))))
                .orElse(null);
    }

    public Property get(Class<?> owner, String name) {
        Property property = find(owner, name);
        if (property == null) {
            throw new MissingPropertyException(owner, name);
        }
        return property;
    }

    public Facts facts(Property property) {
        return facts(List.of(), property);
    }

    Facts facts(List<Property> holders, Property property) {
        return facts.get(new Use(List.copyOf(holders), property), key -> {
            Facts found = new Facts();
            constraints.describe(property, found);
            persistence.describe(holders, property, found);
            return found;
        });
    }

    /** The names of a class's properties, for suggestions. */
    public Set<String> names(Class<?> owner) {
        Set<String> names = new TreeSet<>();
        ReflectionUtils.doWithFields(owner, field -> names.add(field.getName()));
        Arrays.stream(BeanUtils.getPropertyDescriptors(owner)).forEach(property -> names.add(property.getName()));
        names.removeIf(name -> find(owner, name) == null);
        return names;
    }
}

package io.github.formdiva.data;

import io.github.formdiva.error.UsageException;
import io.github.formdiva.value.WireParser;
import io.github.formdiva.value.bean.Aggregates;
import io.github.formdiva.value.bean.Property;
import io.github.formdiva.value.bean.PropertyMetadata;
import io.github.formdiva.value.bean.PropertyMetadata.Identity;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.data.annotation.Transient;
import org.springframework.data.domain.Persistable;
import org.springframework.data.repository.CrudRepository;
import org.springframework.data.repository.support.Repositories;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.SingletonSupplier;

/** Spring Data. Its mappings are read from annotations, since its own mapping context needs a database to start. */
public final class SpringDataAggregates implements Aggregates {

    /** It is known by name, so that the same code serves an application with Spring Data but without its JDBC module. */
    public static final String REFERENCE = "org.springframework.data.jdbc.core.mapping.AggregateReference";

    private final Map<Class<?>, AggregateClass> classes = new ConcurrentHashMap<>();
    private final Supplier<Repositories> repositories;
    private final @Nullable Reference reference;

    private record Reference(Class<?> type, Method to, Method getId) {
        Reference(Class<?> type) {
            this(type, ClassUtils.getMethod(type, "to", Object.class), ClassUtils.getMethod(type, "getId"));
        }
    }

    public SpringDataAggregates(ListableBeanFactory beans, @Nullable ClassLoader classLoader) {
        this.repositories = SingletonSupplier.of(() -> new Repositories(beans));
        this.reference = ClassUtils.isPresent(REFERENCE, classLoader)
                ? new Reference(ClassUtils.resolveClassName(REFERENCE, classLoader))
                : null;
    }

    private AggregateClass mapped(Class<?> type) {
        AggregateClass known = classes.get(type);
        return known != null ? known : classes.computeIfAbsent(type, AggregateClass::of);
    }

    @Override
    public boolean hasId(Class<?> type) {
        return mapped(type).id() != null;
    }

    @Override
    public @Nullable Object idOf(Object value) {
        return AggregateClass.read(mapped(value.getClass()).id(), value);
    }

    @Override
    public boolean isNew(Object value) {
        return mapped(value.getClass()).isNew(value);
    }

    /** A repository inserts an object that has an id only if something else tells that it is new. */
    @Override
    public boolean isAssignedId(Property property) {
        AggregateClass owner = mapped(property.owner());
        return AggregateClass.is(owner.id(), property)
                && (Persistable.class.isAssignableFrom(property.owner())
                        || (owner.version() != null
                                && !WireParser.isWhole(property.type().toClass())));
    }

    /** Only where nothing else writes it: a constructor may check the value, and a getter's collection is refilled. */
    @Override
    public boolean opens(Class<?> owner, Field field, boolean hasGetter) {
        if (!mapped(owner).isMapped() || field.isAnnotationPresent(Transient.class)) {
            return false;
        }
        List<Constructor<?>> constructors = List.of(owner.getDeclaredConstructors());
        boolean isParameter = constructors.stream()
                .flatMap(constructor -> Arrays.stream(constructor.getParameters()))
                .map(Parameter::getName)
                .anyMatch(field.getName()::equals);
        if (hasGetter) {
            return !isParameter && !Collection.class.isAssignableFrom(field.getType());
        }
        // One more property must not change which constructor makes a new object.
        return !isParameter
                || constructors.size() == 1
                || constructors.stream().anyMatch(constructor -> constructor.getParameterCount() == 0);
    }

    @Override
    public void describe(Property property, PropertyMetadata metadata) {
        AggregateClass owner = mapped(property.owner());
        if (AggregateClass.is(owner.id(), property)) {
            metadata.identity(Identity.UNMARKED_ID);
        } else if (AggregateClass.is(owner.version(), property)) {
            metadata.identity(Identity.VERSION);
        } else if (owner.isMapped()
                && Set.class.isAssignableFrom(property.type().toClass())) {
            metadata.markUnordered();
        }
    }

    @Override
    public boolean isReference(Class<?> type) {
        return reference != null && reference.type().isAssignableFrom(type);
    }

    @Override
    public Object idIn(Object value) {
        Object id = reference != null && reference.type().isInstance(value)
                ? ReflectionUtils.invokeMethod(reference.getId(), value)
                : AggregateClass.raw(mapped(value.getClass()).id(), value);
        return id != null ? id : value;
    }

    @Override
    public Object referenceTo(Object id) {
        return Objects.requireNonNull(
                ReflectionUtils.invokeMethod(Objects.requireNonNull(reference).to(), null, id));
    }

    @Override
    public Iterable<?> findAll(Class<?> type) {
        if (repositories.get().getRepositoryFor(type).orElse(null) instanceof CrudRepository<?, ?> repository) {
            return repository.findAll();
        }
        throw new UsageException(
                "options.missing",
                "'choices: all' needs a CrudRepository of [_1]. Declare one, or name a ChoiceSource bean",
                type.getName());
    }
}

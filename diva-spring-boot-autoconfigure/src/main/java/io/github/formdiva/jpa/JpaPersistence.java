package io.github.formdiva.jpa;

import io.github.formdiva.error.UsageException;
import io.github.formdiva.value.BoundedCache;
import io.github.formdiva.value.Facts;
import io.github.formdiva.value.Persistence;
import io.github.formdiva.value.Property;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.metamodel.EntityType;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** JPA as its annotations tell it. Only {@link #find} and {@link #search} need a database. */
public final class JpaPersistence implements Persistence {

    private static final int MAX_CLASSES = 10_000;

    private final Supplier<List<EntityManagerFactory>> factories;
    private final BoundedCache<Class<?>, MappedClass> classes = new BoundedCache<>(MAX_CLASSES);
    private final BoundedCache<Class<?>, EntityStore> stores = new BoundedCache<>(MAX_CLASSES);
    private final boolean hibernate =
            ClassUtils.isPresent("org.hibernate.proxy.HibernateProxy", JpaPersistence.class.getClassLoader());

    /** The supplier is asked at the first query for each class. */
    public JpaPersistence(Supplier<List<EntityManagerFactory>> factories) {
        this.factories = factories;
    }

    @Override
    public boolean isEntity(Class<?> type) {
        return mapped(type).entity() != null;
    }

    @Override
    public boolean isPersistent(Class<?> type) {
        MappedClass mapped = mapped(type);
        return mapped.entity() != null || mapped.embeddable();
    }

    @Override
    public Object unwrap(Object value) {
        return hibernate ? HibernateProxies.unwrap(value) : value;
    }

    @Override
    public boolean isLoaded(Object value) {
        return hibernate
                ? HibernateProxies.isLoaded(value)
                : jakarta.persistence.Persistence.getPersistenceUtil().isLoaded(value);
    }

    @Override
    public @Nullable Object idOf(Object entity) {
        return hibernate && HibernateProxies.isProxy(entity)
                ? HibernateProxies.idOf(entity)
                : id(entity.getClass()).read(entity, this);
    }

    @Override
    public Class<?> idType(Class<?> entityType) {
        return id(entityType).type(this);
    }

    @Override
    public void describe(List<Property> holders, Property property, Facts facts) {
        new ColumnFacts(new Mapping(holders, property, this::mapped), facts).describe();
    }

    @Override
    public @Nullable Object find(Class<?> entityType, Object id) {
        return store(entityType).find(id);
    }

    @Override
    public List<?> search(Class<?> entityType, String labelPath, String text, int offset, int limit) {
        return store(entityType).search(labelPath, text, offset, limit);
    }

    private MappedClass mapped(Class<?> type) {
        return classes.get(type, MappedClass::of);
    }

    private EntityId id(Class<?> type) {
        EntityId id = mapped(type).id();
        if (id == null) {
            throw new UsageException(
                    "jpa.id", "[_1] is not an entity with an id. Annotate it with @Entity and @Id", type.getName());
        }
        return id;
    }

    private EntityStore store(Class<?> type) {
        return stores.get(type, this::findStore);
    }

    private EntityStore findStore(Class<?> type) {
        Class<?> entity = mapped(type).entity();
        for (EntityManagerFactory factory : factories.get()) {
            for (EntityType<?> managed : factory.getMetamodel().getEntities()) {
                if (entity != null && managed.getJavaType() == entity) {
                    return new EntityStore(factory, managed, id(type).names());
                }
            }
        }
        throw new UsageException(
                "jpa.unmanaged",
                "No EntityManagerFactory manages [_1], so its rows cannot be looked up. Add it to the entity scan,"
                        + " or give the field its options in the call's values. A @WebMvcTest has no JPA:"
                        + " test this form in a @SpringBootTest",
                type.getName());
    }
}

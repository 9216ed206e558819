package io.github.formdiva.jpa;

import io.github.formdiva.error.UsageException;
import io.github.formdiva.value.bean.Aggregates;
import io.github.formdiva.value.bean.ColumnSize;
import io.github.formdiva.value.bean.FieldAccessor;
import io.github.formdiva.value.bean.Persistence;
import io.github.formdiva.value.bean.Property;
import io.github.formdiva.value.bean.PropertyMetadata;
import io.github.formdiva.value.bean.SchemaUnavailableException;
import jakarta.persistence.Column;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Transient;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** JPA. Its metadata is read from annotations, so that startup needs no database. */
public final class JpaPersistence implements Persistence {

    /** The start of the names that Hibernate's bytecode enhancement adds to an entity. */
    private static final String ENHANCED = "$$_hibernate";

    private final Supplier<List<EntityManagerFactory>> factories;
    private final Aggregates aggregates;
    private final Map<Class<?>, MappedClass> classes = new ConcurrentHashMap<>();
    private final Map<Class<?>, Optional<EntityStore>> stores = new ConcurrentHashMap<>();
    private final DatabaseSchema schema = new DatabaseSchema();
    private final boolean hibernate =
            ClassUtils.isPresent("org.hibernate.proxy.HibernateProxy", JpaPersistence.class.getClassLoader());

    /** The supplier is asked at the first query for each class. Of several factories that map it, the first is used. */
    public JpaPersistence(Supplier<List<EntityManagerFactory>> factories) {
        this(factories, Aggregates.NONE);
    }

    public JpaPersistence(Supplier<List<EntityManagerFactory>> factories, Aggregates aggregates) {
        this.factories = factories;
        this.aggregates = aggregates;
    }

    @Override
    public Aggregates aggregates() {
        return aggregates;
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
    public Class<?> classBehind(Object proxy) {
        // An entity with enhanced bytecode is its own proxy; any other proxy is a generated subclass.
        return hibernate && HibernateProxies.isProxy(proxy) ? proxy.getClass().getSuperclass() : proxy.getClass();
    }

    @Override
    public List<Class<?>> proxyInterfaces(Object lazy) {
        return hibernate ? HibernateProxies.interfaces(lazy) : List.of();
    }

    @Override
    public @Nullable Object standInAnswer(@Nullable Object answer, Supplier<Object> target) {
        return HibernateProxies.redirect(answer, target);
    }

    @Override
    public Set<String> unloadedFields(Object entity, List<Field> fields) {
        return hibernate && isEntity(entity.getClass()) ? LazyAttributes.unloaded(entity, fields) : Set.of();
    }

    @Override
    public void loadLazily(Object copy, Set<String> names, Function<String, @Nullable Object> loader) {
        LazyAttributes.install(copy, names, loader);
    }

    @Override
    public boolean isProviderField(Field field) {
        return field.getName().startsWith(ENHANCED);
    }

    /** Bytecode enhancement loads a value or notes a change in methods, which plain field access would bypass. */
    @Override
    public FieldAccessor accessor(Field field) {
        return new FieldAccessor(field, enhancement(field, "_read_"), enhancement(field, "_write_", field.getType()));
    }

    private static @Nullable Method enhancement(Field field, String action, Class<?>... parameters) {
        Method method =
                ReflectionUtils.findMethod(field.getDeclaringClass(), ENHANCED + action + field.getName(), parameters);
        return method != null && method.trySetAccessible() ? method : null;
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
    public void describe(List<Property> holders, Property property, PropertyMetadata facts) {
        new ColumnMetadata(holders, property, this::mapped, facts).describe();
    }

    @Override
    public @Nullable ColumnSize column(List<Property> path) {
        for (int i = path.size() - 1; i >= 0 && isPersistent(path.get(i).owner()); i--) {
            if (isEntity(path.get(i).owner())) {
                return column(
                        path.get(i).owner(),
                        path.subList(i, path.size()).stream()
                                .map(Property::name)
                                .toList());
            }
        }
        return null;
    }

    private @Nullable ColumnSize column(Class<?> entityType, List<String> path) {
        return storeForSchema(entityType)
                .map(store -> schema.column(store, path))
                .orElse(null);
    }

    @Override
    public List<List<String>> uniqueKeys(Class<?> entityType) {
        return storeForSchema(entityType).map(schema::uniqueKeys).orElse(List.of());
    }

    @Override
    public boolean isStored(Property property) {
        Field field = ReflectionUtils.findField(property.owner(), property.name());
        return isPersistent(property.owner())
                && property.annotations().stream().noneMatch(Transient.class::isInstance)
                && (field != null
                        ? !Modifier.isTransient(field.getModifiers())
                        : property.annotations().stream().anyMatch(Column.class::isInstance));
    }

    @Override
    public boolean isTaken(Class<?> entityType, Map<String, @Nullable Object> values, @Nullable Object ownId) {
        Map<String, @Nullable Object> columns = new LinkedHashMap<>();
        values.forEach((path, value) -> {
            // Hibernate refuses an entity as a parameter until it is stored, even one that has its id.
            String id = value != null && isEntity(value.getClass()) ? idPath("e." + path, value.getClass()) : null;
            columns.put(id != null ? id : "e." + path, id != null && value != null ? idOf(value) : value);
        });
        return store(entityType).hasOtherWith(values.keySet(), columns, idExpression(entityType), ownId);
    }

    /** What {@link #idOf} reads, in a query for {@code e}. */
    private String idExpression(Class<?> entityType) {
        return Objects.requireNonNullElse(idPath("e", entityType), "id(e)");
    }

    /** From an entity to its id, through any association that stands for it. Null unless that is one attribute. */
    private @Nullable String idPath(String start, Class<?> entityType) {
        Class<?> type = id(entityType).attributeType();
        String path = start + "." + id(entityType).names().get(0);
        return type == null ? null : isEntity(type) ? idPath(path, type) : path;
    }

    private Optional<EntityStore> storeForSchema(Class<?> entityType) {
        try {
            return findStore(entityType).filter(EntityStore::isHibernate);
        } catch (BeansException e) {
            // A form may be used while the factory is still starting.
            throw new SchemaUnavailableException(e);
        }
    }

    @Override
    public boolean isDetached(Object entity, @Nullable Object collection) {
        return manages(entity.getClass())
                && idOf(entity) != null
                && !store(entity.getClass()).isAttached(entity)
                && !(hibernate && HibernateSessions.sharesSession(collection, entity));
    }

    @Override
    public boolean manages(Class<?> entityType) {
        return findStore(entityType).isPresent();
    }

    @Override
    public @Nullable Object find(Class<?> entityType, Object id) {
        EntityStore store = store(entityType);
        return store.<@Nullable Object>read(
                manager -> manager.find(store.entity().getJavaType(), id));
    }

    @Override
    public List<?> findAll(Class<?> entityType, List<Object> ids) {
        return store(entityType).findAll(idExpression(entityType), ids);
    }

    @Override
    public List<?> findAllBy(Class<?> entityType, String property, List<Object> values) {
        EntityStore store = store(entityType);
        boolean isColumn = store.entity().getSingularAttributes().stream()
                .anyMatch(each -> each.getName().equals(property) && !each.isAssociation());
        return isColumn
                ? store.findAll("e." + property, values)
                : Persistence.super.findAllBy(entityType, property, values);
    }

    @Override
    public void fetch(List<Object> entities, Property association) {
        findStore(association.owner()).ifPresent(store -> store.fetch(entities, association.name()));
    }

    @Override
    public List<?> search(Class<?> entityType, String labelPath, String text, int offset, int limit) {
        EntityStore store = store(entityType);
        LabelQuery query = new LabelQuery(store.entity(), labelPath, store.idNames());
        ColumnSize column = text.isEmpty() ? null : column(entityType, List.of(labelPath.split("\\.")));
        if (column != null && column.isReference()) {
            throw new UsageException(
                    "jpa.label",
                    "[_1] cannot be searched by [_2], which PostgreSQL keeps as a large object. Map it to a text column"
                            + " without @Lob, name another property in choice_label, or search with a ChoiceSource",
                    entityType.getName(),
                    labelPath);
        }
        return store.read(manager -> query.search(manager, text, offset, limit));
    }

    private MappedClass mapped(Class<?> type) {
        MappedClass known = classes.get(type);
        return known != null ? known : classes.computeIfAbsent(type, MappedClass::of);
    }

    private EntityId id(Class<?> type) {
        EntityId id = mapped(type).id();
        if (id == null) {
            throw new UsageException(
                    "jpa.id", "[_1] is not an entity with an id. Annotate it with @Entity and @Id", type.getName());
        }
        return id;
    }

    private Optional<EntityStore> findStore(Class<?> type) {
        Optional<EntityStore> known = stores.get(type);
        if (known == null) {
            Class<?> entity = mapped(type).entity();
            EntityId id = mapped(type).id();
            known = id == null
                    ? Optional.empty()
                    : factories.get().stream()
                            .flatMap(factory -> factory.getMetamodel().getEntities().stream()
                                    .filter(managed -> managed.getJavaType() == entity)
                                    .map(managed -> new EntityStore(
                                            factory,
                                            managed,
                                            id.names(),
                                            hibernate && HibernateSessions.isHibernate(factory))))
                            .findFirst();
            stores.put(type, known);
        }
        return known;
    }

    private EntityStore store(Class<?> type) {
        return findStore(type)
                .orElseThrow(() -> new UsageException(
                        "jpa.unmanaged",
                        "No EntityManagerFactory manages [_1], so its rows cannot be looked up. Add it to the entity scan,"
                                + " or give the field its options in the call's values. A @WebMvcTest has no JPA:"
                                + " test this form in a @SpringBootTest",
                        type.getName()));
    }
}

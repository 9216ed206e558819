package io.github.formdiva.jpa;

import io.github.formdiva.value.bean.Persistence;
import io.github.formdiva.value.bean.Property;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.MapsId;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** The id of an entity class: one field or getter, or several under an {@code IdClass}. */
final class EntityId {

    private final Map<String, AccessibleObject> parts;
    private final AccessibleObject first;
    private final @Nullable Class<?> idClass;
    private final Class<?> declaredType;
    private final boolean generated;

    private EntityId(List<Class<?>> hierarchy, Map<String, AccessibleObject> parts) {
        this.parts = parts;
        this.first = parts.values().iterator().next();
        Class<?> owner = MappedClass.nearest(hierarchy, IdClass.class);
        this.idClass = owner == null ? null : owner.getAnnotation(IdClass.class).value();
        ResolvableType type = first instanceof Field field
                ? ResolvableType.forField(field, hierarchy.get(0))
                : ResolvableType.forMethodReturnType((Method) first, hierarchy.get(0));
        this.declaredType = type.toClass();
        boolean copiedFromParent = members(hierarchy)
                .map(member -> member.getAnnotation(MapsId.class))
                .anyMatch(mapsId -> mapsId != null && mapsId.value().isEmpty());
        this.generated =
                copiedFromParent || (idClass == null && MappedClass.hasGenerator(List.of(first.getAnnotations())));
    }

    static @Nullable EntityId find(List<Class<?>> hierarchy) {
        Map<String, AccessibleObject> parts = new TreeMap<>();
        members(hierarchy)
                .filter(member -> member.isAnnotationPresent(Id.class) || member.isAnnotationPresent(EmbeddedId.class))
                .filter(AccessibleObject::trySetAccessible)
                .forEach(member -> parts.putIfAbsent(name(member), member));
        return parts.isEmpty() ? null : new EntityId(hierarchy, parts);
    }

    private static Stream<AccessibleObject> members(List<Class<?>> hierarchy) {
        return hierarchy.stream()
                .flatMap(type -> Stream.<AccessibleObject>concat(
                        Arrays.stream(type.getDeclaredFields()),
                        Arrays.stream(type.getDeclaredMethods()).filter(method -> !method.isBridge())));
    }

    private static String name(AccessibleObject member) {
        return member instanceof Field field
                ? field.getName()
                : StringUtils.uncapitalizeAsProperty(((Method) member).getName().replaceFirst("^(get|is)", ""));
    }

    List<String> names() {
        return List.copyOf(parts.keySet());
    }

    /** The class of its one attribute, which may be an entity. Null where it has several, or an {@code IdClass}. */
    @Nullable
    Class<?> attributeType() {
        return idClass == null && parts.size() == 1 ? declaredType : null;
    }

    boolean isGenerated() {
        return generated;
    }

    /** An id on a getter means JPA property access for the whole class. */
    boolean isOnGetter() {
        return first instanceof Method;
    }

    Class<?> type(Persistence persistence) {
        if (idClass != null) {
            return idClass;
        }
        return persistence.isEntity(declaredType)
                ? persistence.idType(declaredType)
                : ClassUtils.resolvePrimitiveIfNecessary(declaredType);
    }

    @Nullable
    Object read(Object entity, Persistence persistence) {
        if (idClass != null) {
            return composite(idClass, entity, persistence);
        }
        Object id = part(first, entity, persistence);
        boolean unsaved =
                generated && declaredType.isPrimitive() && id instanceof Number number && number.longValue() == 0;
        return unsaved ? null : id;
    }

    private @Nullable Object composite(Class<?> type, Object entity, Persistence persistence) {
        Map<String, Object> values = new HashMap<>();
        for (Map.Entry<String, AccessibleObject> part : parts.entrySet()) {
            Object value = part(part.getValue(), entity, persistence);
            if (value == null) {
                return null;
            }
            values.put(part.getKey(), value);
        }
        if (type.isRecord()) {
            Object[] arguments = Arrays.stream(type.getRecordComponents())
                    .map(component -> values.get(component.getName()))
                    .toArray();
            return BeanUtils.instantiateClass(BeanUtils.getResolvableConstructor(type), arguments);
        }
        Object id = BeanUtils.instantiateClass(type);
        new DirectFieldAccessor(id).setPropertyValues(values);
        return id;
    }

    /** Where a part is an association, the id holds that entity's id. */
    private static @Nullable Object part(AccessibleObject member, Object entity, Persistence persistence) {
        try {
            Object value = member instanceof Field field ? field.get(entity) : ((Method) member).invoke(entity);
            return value != null && persistence.isEntity(value.getClass()) ? persistence.idOf(value) : value;
        } catch (ReflectiveOperationException e) {
            throw Property.unwrapped(e);
        }
    }
}

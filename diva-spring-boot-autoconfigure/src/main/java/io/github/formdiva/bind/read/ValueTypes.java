package io.github.formdiva.bind.read;

import io.github.formdiva.model.FieldSet;
import io.github.formdiva.model.FormField;
import io.github.formdiva.value.MultiValues;
import io.github.formdiva.value.WireParser;
import io.github.formdiva.value.bean.BeanIntrospector;
import io.github.formdiva.value.bean.MissingPropertyException;
import io.github.formdiva.value.bean.Property;
import io.github.formdiva.value.bean.PropertyMetadata.Identity;
import io.github.formdiva.value.bean.PropertyPath;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.util.ClassUtils;

/** Finds the type of a field's value: from the target's class, else the stored value, else the model. */
public final class ValueTypes {

    private final BeanIntrospector beans;
    private final Map<CacheKey, @Nullable ValueType[]> declared = new ConcurrentHashMap<>();

    private final Set<FormField> warned = ConcurrentHashMap.newKeySet();

    /** The first field stands for its set, whose own hash would visit every field. */
    private record CacheKey(@Nullable FormField first, Class<?> owner) {}

    public ValueTypes(BeanIntrospector beans) {
        this.beans = beans;
    }

    /** A field that does not suit its class is named in the log once. */
    boolean isFirstWarning(FormField field) {
        return warned.add(field);
    }

    /** The types of a form's or row's fields in one class. */
    InClass in(FieldSet fields, Class<?> owner) {
        List<FormField> all = fields.all();
        CacheKey cacheKey = new CacheKey(all.isEmpty() ? null : all.get(0), owner);
        @Nullable ValueType[] known = declared.get(cacheKey);
        return new InClass(
                this,
                owner,
                known != null ? known : declared.computeIfAbsent(cacheKey, key -> new ValueType[all.size()]));
    }

    /** {@code known} is shared between requests, where a race only costs a lookup. */
    @SuppressWarnings("ArrayRecordComponent")
    record InClass(
            ValueTypes types, Class<?> owner, @Nullable ValueType[] known) {

        /** The target is null while the object is still to be made. */
        ValueType of(FormField field, @Nullable Object target, @Nullable Object stored) {
            ValueType type = field.isMapped() ? types.ofProperty(field, this, target) : ValueType.UNKNOWN;
            return type.isDeclared() ? type : types.guess(field, type, stored);
        }
    }

    private ValueType ofProperty(FormField field, InClass in, @Nullable Object target) {
        try {
            ValueType type = in.known[field.index()];
            if (type == null) {
                type = resolve(field.path(), in.owner);
                in.known[field.index()] = type;
            }
            return type.isDeclared() ? type : Objects.requireNonNullElse(inData(field, target), type);
        } catch (MissingPropertyException e) {
            ValueType found = inData(field, target);
            if (found == null) {
                throw field.exceptions().cannotRead(e);
            }
            return found;
        }
    }

    /** A path may lead through a map or a supertype, to an object whose class only the data tells. */
    private @Nullable ValueType inData(FormField field, @Nullable Object target) {
        List<String> steps = field.path().steps();
        Object owner = target == null || steps.size() == 1 ? null : field.path().ownerIn(target);
        if (owner == null) {
            return null;
        }
        PropertyPath last = new PropertyPath(steps.get(steps.size() - 1), beans);
        return resolve(last, beans.persistence().unwrap(owner).getClass());
    }

    private ValueType resolve(PropertyPath path, Class<?> owner) {
        PropertyPath.Destination end = path.resolve(owner);
        Identity identity = end.metadata().identity();
        Property first =
                path.steps().size() > 1 ? beans.find(owner, path.steps().get(0)) : null;
        if (first != null && identity == Identity.NONE) {
            // The parts of an embedded id are the id.
            identity = beans.metadata(first).identity();
        }
        Class<?> item = end.itemType();
        return new ValueType(
                end.type().toClass(),
                item,
                MultiValues.isSeveral(end.type()),
                item != Object.class,
                beans.persistence().isEntity(item),
                end.metadata().isNotNull(),
                identity,
                end.property(),
                end.metadata().patterns(),
                end);
    }

    private ValueType guess(FormField field, ValueType known, @Nullable Object stored) {
        PropertyPath.Destination model = field.model();
        List<Object> items = stored == null ? List.of() : MultiValues.items(stored);
        Class<?> item = Object.class;
        if (!items.isEmpty()) {
            item = classOf(field, items.get(0));
        } else if (model != null && !field.kind().repeatsFields()) {
            item = ClassUtils.resolvePrimitiveIfNecessary(model.itemType());
        }
        Class<?> whole = item;
        if (known.isSeveral()) {
            whole = known.whole();
        } else if (stored != null && MultiValues.isSeveral(stored)) {
            Class<?> listOrArray = stored instanceof Collection<?> ? List.class : stored.getClass();
            whole = stored instanceof Set<?> ? Set.class : listOrArray;
        } else if (field.isMultiple()
                || field.kind().repeatsFields()
                || (model != null && MultiValues.isSeveral(model.type()))) {
            whole = List.class;
        }
        return new ValueType(
                whole,
                item,
                whole != item,
                false,
                beans.persistence().isEntity(item),
                known.isNotNull(),
                known.identity(),
                known.property() == null && model != null ? model.property() : known.property(),
                known.property() == null && model != null ? model.metadata().patterns() : known.patterns(),
                known.destination());
    }

    private Class<?> classOf(FormField field, Object item) {
        Class<?> type = item instanceof Enum<?> constant ? constant.getDeclaringClass() : item.getClass();
        if (item instanceof Map<?, ?>) {
            return Map.class;
        } else if (item instanceof Resource) {
            return Resource.class;
        } else if (field.kind().repeatsFields()) {
            return beans.persistence().unwrap(item).getClass();
        } else if (WireParser.isWhole(type) && field.kind().allowsFractions()) {
            return BigDecimal.class;
        }
        // A proxy's class, or one subclass, would be too narrow for the other options.
        while (type.getSuperclass() != null && beans.persistence().isEntity(type.getSuperclass())) {
            type = type.getSuperclass();
        }
        return type;
    }
}

package io.github.formdiva.bind.write;

import io.github.formdiva.bind.read.BoundField;
import io.github.formdiva.error.DivaException;
import io.github.formdiva.value.MultiValues;
import io.github.formdiva.value.bean.Adders;
import io.github.formdiva.value.bean.BeanIntrospector;
import io.github.formdiva.value.bean.FieldAccessor;
import io.github.formdiva.value.bean.Property;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** Writes one property. An entity keeps its collection, and the other side of an association follows. */
@SuppressWarnings({"ReferenceEquality", "unchecked"}) // entities are told apart by identity, whatever their equals says
record PropertyWriter(WriteMode mode, BeanIntrospector beans) {

    void write(Object bean, boolean persistent, Property property, FormWriter.Entry entry) {
        boolean inverse = persistent && beans.metadata(property).inverse() != null;
        List<Object> before = inverse ? MultiValues.items(property.read(bean)) : List.of();
        Object value = entry.value();
        Collection<Object> own = isCollection(value) ? ownCollection(bean, property) : null;
        UndoLog undo = mode.undoLog();
        if (own != null && undo != null) {
            undo.addContent(own);
        }
        Adders adders = isCollection(value) ? property.adders() : null;
        if (adders != null) {
            new AdderWriter(mode, beans, bean, property).write(adders, MultiValues.items(value), entry.field());
        } else if (property.isWritable()) {
            set(bean, property, value);
            if (own != null && persistent) {
                putBack(bean, property, own);
            }
        } else if (own == null || (mode.mayChange(own) && !refill(bean, property, own, MultiValues.items(value)))) {
            throw cannotWrite(bean, entry.field());
        }
        if (inverse) {
            inverseSides().link(bean, property, before, entry.field());
        }
    }

    static DivaException cannotWrite(Object bean, BoundField field) {
        return field.field()
                .exceptions()
                .cannotWrite(bean.getClass(), "Add a setter, or say 'readonly: true' or 'mapped: false'");
    }

    /** False also when the getter gave a copy, so that the bean has not changed. */
    private static boolean refill(Object bean, Property property, Collection<Object> own, List<Object> items) {
        if (!ContainerWriter.refill(own, items)) {
            return false;
        }
        Collection<Object> now = ownCollection(bean, property);
        return now == own || (now != null && now.size() == own.size() && now.containsAll(own));
    }

    InverseSideWriter inverseSides() {
        return new InverseSideWriter(mode, beans, this);
    }

    void set(Object bean, Property property, @Nullable Object value) {
        UndoLog undo = mode.undoLog();
        Object old = undo == null ? null : property.read(bean);
        Object restored = old != null && isCollection(old)
                ? MultiValues.collect(
                        new ArrayList<>((Collection<?>) old),
                        property.type().toClass(),
                        MultiValues.elementType(property.type()).toClass())
                : old;
        property.write(bean, value);
        if (undo != null) {
            undo.add(() -> property.write(bean, restored));
        }
    }

    private static boolean isCollection(@Nullable Object value) {
        return value != null
                && MultiValues.isSeveral(value)
                && !value.getClass().isArray();
    }

    /** The collection itself, where the getter may give only a view of it. */
    static @Nullable Collection<Object> ownCollection(Object bean, Property property) {
        FieldAccessor field = property.accessor();
        Object own = field != null ? field.get(bean) : property.read(bean);
        return own instanceof Collection<?> ? (Collection<Object>) own : null;
    }

    /** Hibernate tracks its own collection instance, and with orphan removal it fails if that is replaced. */
    private void putBack(Object bean, Property property, Collection<Object> own) {
        Field field = property.field();
        Collection<Object> now = ownCollection(bean, property);
        if (field != null && now != null && now != own && mode.mayChange(own) && ContainerWriter.refill(own, now)) {
            ReflectionUtils.setField(field, bean, own);
        }
    }
}

package io.github.formdiva.bind;

import io.github.formdiva.value.Beans;
import io.github.formdiva.value.Facts;
import io.github.formdiva.value.OpenField;
import io.github.formdiva.value.Property;
import io.github.formdiva.value.Shapes;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** Writes one property. An entity keeps its collection, and the other side of an association follows. */
@SuppressWarnings({"ReferenceEquality", "unchecked"}) // entities are told apart by identity, whatever their equals says
final class PropertyWriter {

    private final Writing writing;
    private final Beans beans;

    PropertyWriter(Writing writing, Beans beans) {
        this.writing = writing;
        this.beans = beans;
    }

    void write(Object bean, boolean persistent, Property property, ScopeWriter.Entry entry) {
        boolean inverse = persistent && beans.facts(property).mappedBy() != null;
        List<Object> before = inverse ? Shapes.items(property.read(bean)) : List.of();
        Object value = entry.value();
        Collection<Object> own = isCollection(value) ? ownCollection(bean, property) : null;
        UndoLog undo = writing.undoLog();
        if (own != null && undo != null) {
            undo.addContent(own);
        }
        if (property.isWritable()) {
            set(bean, property, value);
            if (own != null && persistent) {
                putBack(bean, property, own);
            }
        } else if (own == null || (writing.mayChange(own) && !Containers.refill(own, Shapes.items(value)))) {
            throw entry.field()
                    .field()
                    .faults()
                    .cannotWrite(bean.getClass(), "Add a setter, or say 'readonly: true' or 'mapped: false'");
        }
        if (inverse) {
            link(bean, property, before);
        }
    }

    private void set(Object bean, Property property, @Nullable Object value) {
        UndoLog undo = writing.undoLog();
        Object old = undo == null ? null : property.read(bean);
        Object restored = old != null && isCollection(old)
                ? Shapes.collect(
                        new ArrayList<>((Collection<?>) old),
                        property.type().toClass(),
                        Shapes.elementType(property.type()).toClass())
                : old;
        property.write(bean, value);
        if (undo != null) {
            undo.add(() -> property.write(bean, restored));
        }
    }

    private static boolean isCollection(@Nullable Object value) {
        return value != null && Shapes.isSeveral(value) && !value.getClass().isArray();
    }

    /** The collection itself, where the getter may give only a view of it. */
    private static @Nullable Collection<Object> ownCollection(Object bean, Property property) {
        Field field = property.field();
        Object own = field != null ? ReflectionUtils.getField(field, bean) : property.read(bean);
        return own instanceof Collection<?> ? (Collection<Object>) own : null;
    }

    /** Hibernate tracks the collection that it gave the entity, and refuses to lose one that removes orphans. */
    private void putBack(Object bean, Property property, Collection<Object> own) {
        Field field = property.field();
        Collection<Object> now = ownCollection(bean, property);
        if (field != null && now != null && now != own && writing.mayChange(own) && Containers.refill(own, now)) {
            ReflectionUtils.setField(field, bean, own);
        }
    }

    /** Points the entities that a {@code mappedBy} property has gained at their owner, and those it has lost away. */
    void link(Object owner, Property property, List<Object> before) {
        String mappedBy = beans.persistence().isPersistent(owner.getClass())
                ? beans.facts(property).mappedBy()
                : null;
        if (mappedBy == null) {
            return;
        }
        Set<Object> lost = Collections.newSetFromMap(new IdentityHashMap<>());
        before.forEach(item -> lost.add(beans.persistence().unwrap(item)));
        for (Object item : Shapes.items(property.read(owner))) {
            Object child = beans.persistence().unwrap(item);
            if (!lost.remove(child)) {
                point(child, mappedBy, owner, true);
            }
        }
        lost.forEach(child -> point(child, mappedBy, owner, false));
    }

    private void point(Object child, String mappedBy, Object owner, boolean belongs) {
        Property back = beans.find(child.getClass(), mappedBy);
        if (back == null || !writing.mayChange(child)) {
            return;
        }
        Collection<Object> owners = Shapes.isSeveral(back.type()) ? ownCollection(child, back) : null;
        if (owners != null) {
            UndoLog undo = writing.undoLog();
            if (undo != null) {
                undo.addContent(owners);
            }
            owners.removeIf(other -> beans.persistence().unwrap(other) == owner);
            if (belongs) {
                owners.add(owner);
            }
        } else if (back.isWritable()
                && back.type().toClass().isInstance(owner)
                && (belongs || beans.facts(back).identity() == Facts.Identity.NONE)) {
            pointAt(child, back, belongs ? owner : null);
        }
    }

    /** Past the setter, which may refuse null, or add the child to its owner's collection a second time. */
    private void pointAt(Object child, Property back, @Nullable Object owner) {
        OpenField field = back.openField();
        if (field == null) {
            set(child, back, owner);
            return;
        }
        Object old = field.get(child);
        UndoLog undo = writing.undoLog();
        if (undo != null) {
            undo.add(() -> field.set(child, old));
        }
        field.set(child, owner);
    }
}

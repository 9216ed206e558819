package io.github.formdiva.bind.write;

import io.github.formdiva.bind.read.BoundField;
import io.github.formdiva.value.MultiValues;
import io.github.formdiva.value.bean.BeanIntrospector;
import io.github.formdiva.value.bean.FieldAccessor;
import io.github.formdiva.value.bean.Persistence;
import io.github.formdiva.value.bean.Property;
import io.github.formdiva.value.bean.PropertyMetadata;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Updates the owning side of a {@code mappedBy} association for the entities that were added or removed. */
@SuppressWarnings("ReferenceEquality") // entities are told apart by identity, whatever their equals says
record InverseSideWriter(WriteMode mode, BeanIntrospector beans, PropertyWriter properties) {

    void link(Object owner, Property property, List<Object> before, BoundField field) {
        Persistence persistence = beans.persistence();
        PropertyMetadata.Inverse side = persistence.isPersistent(owner.getClass())
                ? beans.metadata(property).inverse()
                : null;
        if (side == null) {
            return;
        }
        // An application saves its own rows and values as it sees fit, but does not know which options were chosen.
        boolean holdsOptions = mode.undoLog() != null
                && field.type().property() == property
                && !field.consistsOfRows()
                && !field.is(BoundField.Status.REPLACED);
        Object collection = holdsOptions ? PropertyWriter.ownCollection(owner, property) : null;
        Set<Object> lost = Collections.newSetFromMap(new IdentityHashMap<>());
        before.forEach(item -> lost.add(persistence.unwrap(item)));
        List<Object> added = new ArrayList<>();
        for (Object item : MultiValues.items(property.read(owner))) {
            if (!lost.remove(persistence.unwrap(item))) {
                added.add(persistence.unwrap(item));
            }
        }
        Stream<Object> uncascaded = Stream.concat(
                side.merges() ? Stream.empty() : added.stream(),
                side.removesOrphans() ? Stream.empty() : lost.stream());
        if (holdsOptions && uncascaded.anyMatch(child -> persistence.isDetached(child, collection))) {
            throw field.field().exceptions().detached();
        }
        added.forEach(child -> point(child, side.mappedBy(), owner, true));
        lost.forEach(child -> point(child, side.mappedBy(), owner, false));
    }

    private void point(Object child, String mappedBy, Object owner, boolean belongs) {
        Property back = beans.find(child.getClass(), mappedBy);
        if (back == null || !mode.mayChange(child)) {
            return;
        }
        Collection<Object> owners =
                MultiValues.isSeveral(back.type()) ? PropertyWriter.ownCollection(child, back) : null;
        if (owners != null) {
            UndoLog undo = mode.undoLog();
            if (undo != null) {
                undo.addContent(owners);
            }
            owners.removeIf(other -> beans.persistence().unwrap(other) == owner);
            if (belongs) {
                owners.add(owner);
            }
        } else if (back.isWritable()
                && back.type().toClass().isInstance(owner)
                && (belongs || beans.metadata(back).identity() == PropertyMetadata.Identity.NONE)) {
            pointAt(child, back, belongs ? owner : null);
        }
    }

    /** Bypasses the setter, which may refuse null, or add the child to its owner's collection a second time. */
    private void pointAt(Object child, Property back, @Nullable Object owner) {
        FieldAccessor field = back.accessor();
        if (field == null) {
            properties.set(child, back, owner);
            return;
        }
        Object old = field.get(child);
        UndoLog undo = mode.undoLog();
        if (undo != null) {
            undo.add(() -> field.set(child, old));
        }
        field.set(child, owner);
    }
}

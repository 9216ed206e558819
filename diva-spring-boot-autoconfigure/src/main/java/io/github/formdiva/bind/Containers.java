package io.github.formdiva.bind;

import io.github.formdiva.field.Rules;
import io.github.formdiva.value.PropertyPath;
import io.github.formdiva.value.Shapes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Hashtable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ObjectUtils;

/** Writes to maps and lists. */
final class Containers {

    private Containers() {}

    /** Changes the map in place, or returns a copy of one that cannot be changed. */
    @SuppressWarnings("unchecked") // a form's map has texts as keys
    static Object put(Map<?, ?> holder, List<ScopeWriter.Entry> entries, @Nullable UndoLog undo) {
        Map<Object, @Nullable Object> map = (Map<Object, @Nullable Object>) holder;
        try {
            for (ScopeWriter.Entry entry : entries) {
                String key = entry.step();
                boolean had = map.containsKey(key);
                Object old = map.get(key);
                put(map, key, entry.value());
                if (undo != null) {
                    undo.add(had ? () -> map.put(key, old) : () -> map.remove(key));
                }
            }
            return map;
        } catch (UnsupportedOperationException e) {
            return put(new LinkedHashMap<>(map), entries, null);
        }
    }

    private static void put(Map<Object, @Nullable Object> map, String key, @Nullable Object value) {
        boolean refusesNull = map instanceof ConcurrentMap<?, ?> || map instanceof Hashtable<?, ?>;
        if (value == null && refusesNull) {
            map.remove(key);
        } else {
            map.put(key, value);
        }
    }

    /** A new list or array with the entries at their indexes. Gaps before them are padded. */
    static Object set(Object holder, ResolvableType type, List<ScopeWriter.Entry> entries) {
        if (entries.isEmpty()) {
            return holder;
        }
        Class<?> whole =
                Shapes.isSeveral(type) ? type.toClass() : holder.getClass().isArray() ? holder.getClass() : List.class;
        List<@Nullable Object> items = new ArrayList<>(
                holder instanceof Collection<?> collection
                        ? collection
                        : Arrays.asList(ObjectUtils.toObjectArray(holder)));
        for (ScopeWriter.Entry entry : entries) {
            int index = PropertyPath.position(entry.step());
            if (index < 0) {
                throw entry.field().field().faults().cannotWrite(whole, "Name an element by its index");
            } else if (index - items.size() > Rules.MAX_ITEMS && entry.value() != null) {
                throw entry.field()
                        .field()
                        .faults()
                        .cannotWrite(whole, "The index is more than " + Rules.MAX_ITEMS + " past the end");
            }
            while (items.size() <= index && entry.value() != null) {
                items.add(whole.isArray() ? Values.zero(whole.getComponentType()) : null);
            }
            if (index < items.size()) {
                items.set(index, entry.value());
            }
        }
        return Shapes.collect(items, whole, Shapes.elementType(type).toClass());
    }

    /** Gives a collection other elements; false when it cannot be changed. */
    static boolean refill(Collection<Object> collection, Collection<?> items) {
        try {
            List<Object> content = new ArrayList<>(items);
            collection.clear();
            collection.addAll(content);
            return true;
        } catch (UnsupportedOperationException e) {
            return false;
        }
    }
}

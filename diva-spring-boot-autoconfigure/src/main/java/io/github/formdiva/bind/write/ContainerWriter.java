package io.github.formdiva.bind.write;

import io.github.formdiva.bind.read.Values;
import io.github.formdiva.model.rule.ItemCount;
import io.github.formdiva.value.MultiValues;
import io.github.formdiva.value.bean.PropertyPath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Hashtable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ObjectUtils;

/** Writes to maps and lists. */
final class ContainerWriter {

    private ContainerWriter() {}

    /** Changes the map in place, or returns a copy of one that cannot be changed. */
    @SuppressWarnings("unchecked") // the function gives keys that fit
    static Object put(
            Map<?, ?> holder,
            List<FormWriter.Entry> entries,
            Function<FormWriter.Entry, Object> keys,
            @Nullable UndoLog undo) {
        Map<Object, @Nullable Object> map = (Map<Object, @Nullable Object>) holder;
        try {
            for (FormWriter.Entry entry : entries) {
                Object key = keys.apply(entry);
                boolean had = map.containsKey(key);
                Object old = map.get(key);
                put(map, key, entry.value());
                if (undo != null) {
                    undo.add(had ? () -> map.put(key, old) : () -> map.remove(key));
                }
            }
            return map;
        } catch (UnsupportedOperationException e) {
            return put(new LinkedHashMap<>(map), entries, keys, null);
        }
    }

    private static void put(Map<Object, @Nullable Object> map, Object key, @Nullable Object value) {
        boolean refusesNull = map instanceof ConcurrentMap<?, ?> || map instanceof Hashtable<?, ?>;
        if (value == null && refusesNull) {
            map.remove(key);
        } else {
            map.put(key, value);
        }
    }

    /** A new list or array with the entries at their indexes. Gaps before them are padded. */
    static Object set(Object holder, ResolvableType type, List<FormWriter.Entry> entries) {
        if (entries.isEmpty()) {
            return holder;
        }
        Class<?> whole = MultiValues.isSeveral(type)
                ? type.toClass()
                : holder.getClass().isArray() ? holder.getClass() : List.class;
        List<@Nullable Object> items = new ArrayList<>(
                holder instanceof Collection<?> collection
                        ? collection
                        : Arrays.asList(ObjectUtils.toObjectArray(holder)));
        for (FormWriter.Entry entry : entries) {
            int index = PropertyPath.position(entry.step());
            if (index < 0) {
                throw entry.field().field().exceptions().cannotWrite(whole, "Name an element by its index");
            } else if (index - items.size() > ItemCount.MAX && entry.value() != null) {
                String fix = "The index is more than " + ItemCount.MAX + " past the end";
                throw entry.field().field().exceptions().cannotWrite(whole, fix);
            }
            while (items.size() <= index && entry.value() != null) {
                items.add(whole.isArray() ? Values.zero(whole.getComponentType()) : null);
            }
            if (index < items.size()) {
                items.set(index, entry.value());
            }
        }
        return MultiValues.collect(items, whole, MultiValues.elementType(type).toClass());
    }

    /** Replaces a collection's elements; false if it is unmodifiable. */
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

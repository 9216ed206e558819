package io.github.formdiva.value;

import java.lang.reflect.Array;
import java.time.LocalDate;
import java.util.AbstractCollection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.CollectionFactory;
import org.springframework.core.ResolvableType;
import org.springframework.util.ObjectUtils;

/** One value or several: collections and arrays, apart from the arrays that hold one file or text. */
public final class MultiValues {

    private static final TypeCheck SEVERAL = new TypeCheck(MultiValues::isSeveralType);

    private MultiValues() {}

    public static boolean isSeveral(Object value) {
        return !(value instanceof String
                        || value instanceof Number
                        || value instanceof Boolean
                        || value instanceof Enum<?>
                        || value instanceof LocalDate)
                && (value instanceof AbstractCollection<?> || SEVERAL.matches(value));
    }

    public static boolean isSeveral(ResolvableType type) {
        return isSeveralType(type.toClass());
    }

    private static boolean isSeveralType(Class<?> type) {
        return Collection.class.isAssignableFrom(type)
                || (type.isArray() && type != byte[].class && type != char[].class);
    }

    public static ResolvableType elementType(ResolvableType type) {
        return type.isArray() ? type.getComponentType() : type.asCollection().getGeneric();
    }

    /** A new list of the value's elements, or of the value itself. Nulls are left out. */
    public static List<Object> items(@Nullable Object value) {
        Object[] all = value == null || !isSeveral(value)
                ? new Object[] {value}
                : value instanceof Collection<?> collection ? collection.toArray() : ObjectUtils.toObjectArray(value);
        List<Object> items = new ArrayList<>(all.length);
        for (Object item : all) {
            if (item != null) {
                items.add(item);
            }
        }
        return items;
    }

    /** The items as an array or a collection of the given type. */
    public static Object collect(List<?> items, Class<?> type, Class<?> itemType) {
        if (type.isArray()) {
            Object array = Array.newInstance(type.getComponentType(), items.size());
            for (int i = 0; i < items.size(); i++) {
                Array.set(array, i, items.get(i));
            }
            return array;
        }
        Collection<Object> collection = type.isAssignableFrom(ArrayList.class)
                ? new ArrayList<>(items.size())
                : CollectionFactory.createCollection(type, itemType, items.size());
        collection.addAll(items);
        return collection;
    }
}

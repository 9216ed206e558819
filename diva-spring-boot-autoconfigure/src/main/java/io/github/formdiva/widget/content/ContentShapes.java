package io.github.formdiva.widget.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ObjectUtils;

/** The shapes that content has in a definition or in data. */
public final class ContentShapes {

    private ContentShapes() {}

    /** Whether the value is shown as it is, and has no properties to read. */
    public static boolean isPlain(Object value) {
        return BeanUtils.isSimpleValueType(value.getClass());
    }

    public static boolean isSeveral(Object value) {
        return (value instanceof Iterable<?> && !isPlain(value))
                || value.getClass().isArray();
    }

    /** The elements of a collection or array, or of a map's only key "values". Any other value is the one entry. */
    public static List<?> entries(Object value) {
        if (value instanceof Map<?, ?> map && map.size() == 1) {
            for (Map.Entry<?, ?> only : map.entrySet()) {
                if ("values".equals(only.getKey()) && only.getValue() != null) {
                    return entries(only.getValue());
                }
            }
        }
        if (!isSeveral(value)) {
            return List.of(value);
        } else if (value instanceof Iterable<?> iterable) {
            List<@Nullable Object> entries = new ArrayList<>();
            iterable.forEach(entries::add);
            return entries;
        }
        return Arrays.asList(ObjectUtils.toObjectArray(value));
    }
}

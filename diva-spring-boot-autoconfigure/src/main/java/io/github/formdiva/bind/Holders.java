package io.github.formdiva.bind;

import io.github.formdiva.value.PropertyPath;
import io.github.formdiva.value.Shapes;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The objects along a field's path. */
final class Holders {

    private Holders() {}

    /** The bean whose property the path ends in; null when it is missing, or is a map or list. */
    static @Nullable Object beanOf(PropertyPath path, Object root) {
        if (root instanceof Map<?, ?> map && !path.isNestedIn(map)) {
            return null;
        }
        Object holder = path.read(root, path.steps().size() - 1);
        return holder == null || holder instanceof Map<?, ?> || Shapes.isSeveral(holder) ? null : holder;
    }

    /** The entry for a name or, failing that, for the field that holds it: {@code tags} for {@code tags[0]}. */
    static <T> @Nullable T nearest(Function<String, @Nullable T> entries, String name) {
        int end = name.length();
        while (end > 0) {
            T found = entries.apply(name.substring(0, end));
            if (found != null) {
                return found;
            }
            end = Math.max(name.lastIndexOf('.', end - 1), name.lastIndexOf('[', end - 1));
        }
        return null;
    }
}

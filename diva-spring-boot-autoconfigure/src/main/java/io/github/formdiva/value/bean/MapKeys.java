package io.github.formdiva.value.bean;

import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A step of a path is text, while a map may have enums, numbers or entities as its keys. */
public final class MapKeys {

    private MapKeys() {}

    /** The key to use for the step; null when the map has keys of another class, and none is spelt like this. */
    public static @Nullable Object find(Map<?, ?> map, String step, Persistence persistence) {
        // A sorted map throws when it is asked for a key of the wrong class.
        Iterator<?> keys = map.keySet().iterator();
        if (!keys.hasNext()) {
            return null;
        } else if (keys.next() instanceof String) {
            return step;
        }
        for (Object key : map.keySet()) {
            Object plain = key != null && persistence.isEntity(key.getClass()) ? persistence.idOf(key) : key;
            if (plain != null && step.equals(plain instanceof Enum<?> constant ? constant.name() : plain.toString())) {
                return key;
            } else if (key instanceof Locale locale && step.equals(locale.toLanguageTag())) {
                return key;
            }
        }
        return null;
    }
}

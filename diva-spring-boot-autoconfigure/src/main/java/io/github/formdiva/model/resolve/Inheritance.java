package io.github.formdiva.model.resolve;

import io.github.formdiva.definition.DeclaredField;
import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Keys;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * What a field takes from the form, rows or layout around it.
 *
 * @param flags the keys that are true unless the field says otherwise
 * @param access the lists of layout fields that no longer hold it, each of which must still admit the user
 */
record Inheritance(Map<Key, String> flags, List<List<String>> access) {

    static Inheritance of(Keys keys, Key... passedOn) {
        return new Inheritance(Map.of(), List.of()).withFlags(keys, passedOn);
    }

    /** A derived form may take a field out of its layout, but the layout's access rules still apply. */
    Inheritance leaving(DeclaredField layout) {
        List<List<String>> lists = new ArrayList<>(access);
        List<String> own = layout.keys().access();
        if (own != null) {
            lists.add(own);
        }
        return new Inheritance(flags, List.copyOf(lists)).withFlags(layout.keys(), Key.DISABLED, Key.READONLY);
    }

    private Inheritance withFlags(Keys keys, Key... passedOn) {
        Map<Key, String> all = new EnumMap<>(Key.class);
        all.putAll(flags);
        for (Key key : passedOn) {
            if (keys.flag(key, false)) {
                all.put(key, "true");
            }
        }
        return new Inheritance(all, access);
    }
}

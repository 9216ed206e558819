package io.github.formdiva.model.resolve;

import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.definition.Place;
import io.github.formdiva.definition.Spelling;
import io.github.formdiva.model.FormField;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The fields that a rule can name: those of its own row, and else the nearest outside.
 *
 * @param declaredNames with those of fields that a mistake has left unresolved
 */
record Scope(
        Map<String, FormField> fields,
        Set<String> declaredNames,
        @Nullable Scope outer) {

    /** Null for a name that is unknown, which is reported, or whose field has a mistake of its own. */
    @Nullable
    FormField find(String name, Place place, Mistakes.Reporter report) {
        Set<String> known = new LinkedHashSet<>();
        for (Scope scope = this; scope != null; scope = scope.outer) {
            if (scope.fields.containsKey(name) || scope.declaredNames.contains(name)) {
                return scope.fields.get(name);
            }
        }
        for (Scope scope = this; scope != null; scope = scope.outer) {
            known.addAll(scope.fields.keySet());
        }
        String where = outer == null ? "beside this one." : "beside this one, or outside its rows.";
        report.add(place, "There is no field '" + name + "' " + where, Spelling.suggest(name, known));
        return null;
    }
}

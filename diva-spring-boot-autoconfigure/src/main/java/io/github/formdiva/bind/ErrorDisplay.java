package io.github.formdiva.bind;

import io.github.formdiva.field.FieldState;
import io.github.formdiva.field.FormField;
import io.github.formdiva.field.Posted;
import io.github.formdiva.field.ScopeState;
import io.github.formdiva.field.WireNames;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.ObjectError;

/** Puts errors on a copy of a form's state: at their field, or at the top where the user can see no field. */
final class ErrorDisplay {

    private final ScopeState state;
    private final Map<String, Place> places = new HashMap<>();
    private final Set<String> formErrors = new LinkedHashSet<>();

    /** A field in the form or in one of its rows. */
    record Place(FormField field, FieldState state, boolean isVisible) {}

    ErrorDisplay(BoundScope form) {
        this.state = form.state().copy();
        index(state, "", true);
    }

    private void index(ScopeState scope, String path, boolean isVisible) {
        for (FormField field : scope.fields().all()) {
            FieldState own = scope.state(field);
            boolean shown = isVisible && field.hasValue() && !field.isHidden() && !own.isConcealed();
            places.put(path + field.name(), new Place(field, own, shown));
            for (int i = 0; i < own.rowStates().size(); i++) {
                index(own.rowStates().get(i), WireNames.row(path + field.name(), i) + ".", shown);
            }
        }
    }

    @Nullable
    Place place(String name) {
        return places.get(name);
    }

    /** The name is null for an error of the whole form. */
    void add(@Nullable String name, ObjectError error) {
        Place place = name == null ? null : Holders.nearest(places::get, name);
        if (place != null && place.state().isDenied()) {
            formErrors.add(ErrorTexts.ofDenied(state.call()));
            return;
        }
        String text = ErrorTexts.of(error, place == null ? null : place.field(), state.call());
        if (place == null || !place.isVisible()) {
            formErrors.add(text);
        } else if (!place.state().errors().contains(text)) {
            place.state()
                    .errors(Stream.concat(place.state().errors().stream(), Stream.of(text))
                            .toList());
        }
    }

    Posted posted() {
        return new Posted(state, List.copyOf(formErrors));
    }
}

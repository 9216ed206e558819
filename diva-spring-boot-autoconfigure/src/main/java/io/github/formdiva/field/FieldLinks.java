package io.github.formdiva.field;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A field's references to others. They are set while its form is resolved, and never after. */
final class FieldLinks {

    List<FormField> children = List.of();

    @Nullable
    FieldSet rows;

    List<Condition> conditions = List.of();
    List<FormField> dependsOn = List.of();
    final List<FormField> dependents = new ArrayList<>(0);
}

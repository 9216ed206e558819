package io.github.formdiva.form;

import io.github.formdiva.definition.DeclaredForm;
import io.github.formdiva.definition.FormParser;
import io.github.formdiva.definition.FormSource;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.model.FormEnvironment;
import io.github.formdiva.model.kind.FieldType;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A parsed form with its sources, which are read again when an application's widgets may change their meaning. */
record Declaration(FormSource source, @Nullable Declaration parent, DeclaredForm form) {

    static Declaration of(
            FormSource source, @Nullable Declaration parent, FormEnvironment environment, Mistakes mistakes) {
        Predicate<String> holdsRows = type -> FieldType.holdsRows(environment.widget(type));
        DeclaredForm form = FormParser.parse(source, parent == null ? null : parent.form, holdsRows, mistakes);
        return new Declaration(source, parent, form);
    }

    Declaration reread(FormEnvironment environment, Mistakes mistakes) {
        Deque<FormSource> rootFirst = new ArrayDeque<>();
        for (Declaration ancestor = this; ancestor != null; ancestor = ancestor.parent) {
            rootFirst.push(ancestor.source);
        }
        Declaration result = null;
        for (FormSource next : rootFirst) {
            result = of(next, result, environment, mistakes);
        }
        return Objects.requireNonNull(result);
    }
}

package io.github.formdiva.form;

import io.github.formdiva.definition.DeclaredForm;
import io.github.formdiva.definition.FormParser;
import io.github.formdiva.definition.FormSource;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.field.Setup;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A parsed form with its sources, which are read again when an application's widgets may change their meaning. */
final class Declaration {

    private final FormSource source;
    private final @Nullable Declaration parent;
    private final DeclaredForm form;

    private Declaration(FormSource source, @Nullable Declaration parent, DeclaredForm form) {
        this.source = source;
        this.parent = parent;
        this.form = form;
    }

    static Declaration of(FormSource source, @Nullable Declaration parent, Setup setup, Mistakes mistakes) {
        return new Declaration(
                source, parent, FormParser.parse(source, parent == null ? null : parent.form, setup::widget, mistakes));
    }

    DeclaredForm form() {
        return form;
    }

    Declaration reread(Setup setup, Mistakes mistakes) {
        Deque<FormSource> rootFirst = new ArrayDeque<>();
        for (Declaration ancestor = this; ancestor != null; ancestor = ancestor.parent) {
            rootFirst.push(ancestor.source);
        }
        Declaration result = null;
        for (FormSource next : rootFirst) {
            result = of(next, result, setup, mistakes);
        }
        return Objects.requireNonNull(result);
    }
}

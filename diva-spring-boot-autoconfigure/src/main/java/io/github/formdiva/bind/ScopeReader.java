package io.github.formdiva.bind;

import io.github.formdiva.Widget;
import io.github.formdiva.field.FieldState;
import io.github.formdiva.field.FormField;
import io.github.formdiva.field.StoredValues;
import io.github.formdiva.field.WireNames;
import io.github.formdiva.value.Facts;
import io.github.formdiva.widget.Inputs;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Goes through the fields of a form or row, and decides for each whether and how the request reaches it. */
final class ScopeReader {

    private final Request request;

    ScopeReader(Request request) {
        this.request = request;
    }

    /** Fills a scope as rendering would, from its data or its defaults. */
    static void show(BoundScope scope) {
        for (FormField field : scope.state().fields().inOrder()) {
            BoundField bound = scope.field(field);
            if (!prepare(bound)) {
                continue;
            }
            if (field.rows() != null) {
                RowsReader.showStored(bound);
            } else if (scope.isFresh() && !field.defaults().isEmpty()) {
                bound.state().show(field.defaults());
                bound.state().mark(FieldState.Mark.DEFAULT);
            }
        }
    }

    /** The prefix is null for a stored row that the request leaves out. */
    void read(BoundScope scope, @Nullable String prefix) {
        for (FormField field : scope.state().fields().inOrder()) {
            BoundField bound = scope.field(field);
            if (prepare(bound)) {
                read(new FieldPost(
                        request,
                        bound,
                        prefix == null ? null : prefix.isEmpty() ? field.name() : prefix + field.name()));
            }
        }
    }

    /** Reads what is stored, and tells whether the field is an input on this user's page. */
    private static boolean prepare(BoundField bound) {
        FormField field = bound.field();
        FieldState state = bound.state();
        bound.scope().state().decideVisibility(field);
        if (field.hasValue() && (!state.isDenied() || !field.dependents().isEmpty())) {
            bound.load();
            if (bound.scope().isFresh()) {
                state.mark(FieldState.Mark.PLACEHOLDER);
            }
        }
        return field.hasValue() && !state.isDenied();
    }

    private void read(FieldPost post) {
        BoundField bound = post.bound();
        FormField field = bound.field();
        String action = post.action();
        if (WireNames.CHECK.equals(action)) {
            request.liveField(bound);
        } else if (action != null) {
            post.keep(Inputs.PRESSED, action);
        }
        if (field.rows() != null) {
            new RowsReader(this, post).read();
        } else if (bound.type().identity() == Facts.Identity.VERSION) {
            Versions.compare(post);
        } else if (!field.isEditable() || isFixedId(bound)) {
            keepInitial(bound);
        } else if (bound.state().isConcealed()) {
            keepTyping(post);
        } else {
            bound.open();
            readOpen(post);
        }
    }

    private static void readOpen(FieldPost post) {
        BoundField bound = post.bound();
        FormField field = bound.field();
        if (field.inputType().equals("file")) {
            Secrets.readFiles(post);
            return;
        }
        List<String> posted = post.texts();
        if (field.isSecret()) {
            Secrets.readPassword(post, posted);
        } else if (field.is(Widget.Trait.BUTTON)) {
            if (posted != null && !posted.isEmpty()) {
                bound.take(posted.get(0), true);
            } else if (post.isClicked()) {
                bound.take(Objects.requireNonNullElse(field.text("default"), "true"), true);
            }
        } else {
            if (posted == null) {
                keepInitial(bound);
            }
            if (field.hasOptions() || bound.type().isEntity()) {
                new ChosenOptions(post).read(posted);
            } else if (field.isBox()) {
                TypedValues.readBox(bound, posted);
            } else {
                TypedValues.read(post, posted);
            }
        }
    }

    /** An assigned id is open only while the object has none. */
    static boolean isFixedId(BoundField bound) {
        ValueType type = bound.type();
        Object id = bound.stored();
        return type.isGenerated()
                || (type.identity() == Facts.Identity.ASSIGNED_ID && id != null && !Values.isZero(type, id));
    }

    /** What was typed into a field that is not shown comes back with the form, and goes nowhere else. */
    private static void keepTyping(FieldPost post) {
        BoundField bound = post.bound();
        List<String> posted = bound.field().isSecret() ? null : post.texts();
        if (bound.field().isSecret()) {
            Secrets.rememberConcealed(post);
        }
        keepInitial(bound);
        if (posted != null) {
            bound.state().show(posted);
            bound.state().mark(FieldState.Mark.NOT_APPLIED);
        }
        bound.discard();
    }

    /** A new object keeps what its class starts it with, while the form goes on showing the default. */
    private static void keepInitial(BoundField bound) {
        BoundScope scope = bound.scope();
        FormField field = bound.field();
        if (!scope.isFresh()) {
            return;
        }
        Object prototype = field.isMapped() ? scope.prototype() : null;
        Object initial = prototype == null ? null : field.path().read(prototype);
        if (initial != null) {
            bound.startWith(initial);
            if (!Values.isZero(bound.type(), initial)) {
                StoredValues.store(field, initial, scope.state());
            }
        }
        bound.state().show(field.defaults());
        bound.state().mark(FieldState.Mark.NOT_APPLIED);
    }
}

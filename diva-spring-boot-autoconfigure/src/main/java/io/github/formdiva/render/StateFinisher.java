package io.github.formdiva.render;

import io.github.formdiva.Widget;
import io.github.formdiva.definition.Key;
import io.github.formdiva.field.FieldState;
import io.github.formdiva.field.FieldState.Mark;
import io.github.formdiva.field.FormField;
import io.github.formdiva.field.OptionFinder;
import io.github.formdiva.field.Options;
import io.github.formdiva.field.ScopeState;
import io.github.formdiva.value.MissingPropertyException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Does all that may need the data or the database, so that the page can be written after the transaction ends. */
final class StateFinisher {

    private StateFinisher() {}

    static boolean concerns(FormField field, boolean display) {
        return !field.isHidden() && (display || field.hasOptions() || !field.hasValue() || field.rows() != null);
    }

    static void finish(ScopePlan plans, ScopeState scope) {
        for (FieldPlan plan : plans.unfinished()) {
            FormField field = plan.field();
            FieldState state = scope.state(field);
            RowPlan rows = plan.rows();
            if (!plan.isOnPage(state)) {
                continue;
            }
            if (rows != null) {
                finishRows(field, rows, state);
            } else if (!field.hasValue()) {
                finishLayoutOrContent(plan, state);
            } else if (plans.style().isDisplay()) {
                state.content(DisplayedValue.markup(field, state, plans.html()));
            } else {
                findOptions(plan, state);
            }
        }
    }

    private static void findOptions(FieldPlan plan, FieldState state) {
        FormField field = plan.field();
        ScopeState scope = state.scope();
        Options fixed = plan.fixedOptions();
        if (fixed != null
                && !state.has(Mark.HAS_OPTIONS)
                && !scope.call().replacesOptions(field)
                && fixed.holdsAll(state.storedTexts())) {
            state.options(fixed);
            return;
        }
        OptionFinder finder = new OptionFinder(field, scope);
        Options offered;
        if (field.is(Widget.Trait.SEARCH)) {
            offered = SearchPage.options(field, state, finder);
        } else if (state.has(Mark.HAS_OPTIONS)) {
            return;

        } else {
            offered = finder.all();
        }
        state.options(finder.withStored(offered, state.value(), state.storedTexts()));
    }

    private static void finishRows(FormField field, RowPlan plan, FieldState state) {
        List<ScopeState> rows = new ArrayList<>(state.rowStates());
        while (rows.size() < field.rules().minItems()
                && field.isEditable()
                && !plan.scope().style().isDisplay()) {
            rows.add(StateReader.read(state.scope().call(), plan.scope().fields(), null, null, true));
        }
        List<Widget.Slot> writers = new ArrayList<>();
        for (ScopeState row : rows) {
            if (state.isConcealed() || state.has(Mark.IN_CONCEALED_ROW)) {
                row.fields().all().forEach(cell -> row.state(cell).mark(Mark.IN_CONCEALED_ROW));
            }
            finish(plan.scope(), row);
            writers.add(plan.writer(row, writers.size()));
        }
        state.rows(rows, state.removedRows());
        state.rowWriters(writers);
    }

    private static void finishLayoutOrContent(FieldPlan plan, FieldState state) {
        FormField field = plan.field();
        if (field.is(Widget.Trait.LAYOUT)) {
            if (holdsError(field, state.scope())) {
                state.mark(Mark.INVALID);
            }
            return;
        }
        try {
            state.value(contentOf(field, state.scope().data()));
            state.content(plan.render(FieldPlan.Piece.CONTENT, state));
        } catch (RuntimeException e) {
            throw field.faults().cannotRead(e);
        }
    }

    private static boolean holdsError(FormField field, ScopeState scope) {
        FieldState state = scope.state(field);
        return !state.errors().isEmpty()
                || field.children().stream().anyMatch(child -> holdsError(child, scope))
                || state.rowStates().stream()
                        .anyMatch(row -> row.fields().visible().stream().anyMatch(cell -> holdsError(cell, row)));
    }

    /** Content is often named only to be translated or reordered, so a class need not have its property. */
    private static @Nullable Object contentOf(FormField field, @Nullable Object data) {
        try {
            return data != null && field.isNamed() && field.keys().flag(Key.MAPPED, true)
                    ? field.path().read(data)
                    : null;
        } catch (MissingPropertyException e) {
            return null;
        }
    }
}

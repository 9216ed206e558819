package io.github.formdiva.render;

import io.github.formdiva.field.Call;
import io.github.formdiva.field.FieldSet;
import io.github.formdiva.field.FieldState;
import io.github.formdiva.field.FieldState.Mark;
import io.github.formdiva.field.FormField;
import io.github.formdiva.field.ScopeState;
import io.github.formdiva.field.StoredValues;
import io.github.formdiva.value.Shapes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the data into one state for each field. */
final class StateReader {

    private StateReader() {}

    /** With {@code defaults}, a field that the data has no value for gets its default and its placeholder. */
    static ScopeState read(
            Call call, FieldSet fields, @Nullable Object data, @Nullable String rowKey, boolean defaults) {
        ScopeState scope = new ScopeState(call, fields, data, rowKey);
        List<FormField> inOrder = fields.inOrder();
        for (int i = 0; i < inOrder.size(); i++) {
            read(inOrder.get(i), scope, defaults);
        }
        return scope;
    }

    static ScopeState readHidden(Call call, FieldSet fields, @Nullable Object data) {
        ScopeState scope = new ScopeState(call, fields, data, null);
        fields.hidden().forEach(field -> read(field, scope, !StoredValues.isData(data)));
        return scope;
    }

    private static void read(FormField field, ScopeState scope, boolean defaults) {
        scope.decideVisibility(field);
        FieldState state = scope.state(field);
        if (state.isDenied() && field.dependents().isEmpty()) {
            return;
        }
        StoredValues.read(field, scope);
        FieldSet rows = field.rows();
        if (rows != null) {
            readRows(state, rows, defaults);
        } else if (defaults && state.texts().isEmpty()) {
            state.show(field.defaults());
            state.mark(Mark.PLACEHOLDER);
            if (!field.defaults().isEmpty()) {
                // Saving leaves no default in a field that is not posted, and conditions must agree with it.
                boolean isPosted = field.isEditable() && !state.isConcealed() && !state.isDenied();
                state.mark(isPosted ? Mark.DEFAULT : Mark.NOT_APPLIED);
            }
        }
    }

    private static void readRows(FieldState state, FieldSet fields, boolean defaults) {
        Call call = state.scope().call();
        List<ScopeState> rows = new ArrayList<>();
        for (Object row : Shapes.items(state.value())) {
            rows.add(read(call, fields, row, StoredValues.rowKey(row, rows.size(), call), defaults));
        }
        state.rows(rows, List.of());
    }
}

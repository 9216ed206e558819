package io.github.formdiva.field;

import org.jspecify.annotations.Nullable;

/** The fields of a form, or of one row, in one request. */
public final class ScopeState {

    private final Call call;
    private final FieldSet fields;
    private final @Nullable Object data;
    private final FieldState[] states;
    private final @Nullable String rowKey;

    /** A row's key tells the next post which stored element it is; a new row has none. */
    public ScopeState(Call call, FieldSet fields, @Nullable Object data, @Nullable String rowKey) {
        this.call = call;
        this.fields = fields;
        this.data = data;
        this.rowKey = rowKey;
        this.states = new FieldState[fields.all().size()];
        for (int i = 0; i < states.length; i++) {
            states[i] = new FieldState(this);
        }
    }

    /** A copy to finish for rendering, so that a submission can be rendered twice. */
    public ScopeState copy() {
        ScopeState copy = new ScopeState(call, fields, data, rowKey);
        for (int i = 0; i < states.length; i++) {
            copy.states[i].copyFrom(states[i]);
        }
        return copy;
    }

    /**
     * Decides whether the field is denied or concealed, from its layout, its {@code access} and its conditions. Call it
     * in {@link FieldSet#inOrder()}.
     */
    public void decideVisibility(FormField field) {
        if (!field.isRestricted()) {
            return;
        }
        FormField parent = field.parent();
        boolean denied =
                (parent != null && state(parent).isDenied()) || !call.visit().admits(field.access());
        boolean concealed = parent != null && state(parent).isConcealed();
        for (Condition condition : field.conditions()) {
            FieldState other = state(condition.field());
            concealed |= !condition.holdsFor(other.effectiveTexts()) && !OptionMatch.isNamedBy(condition, other);
        }
        state(field).restrict(denied, concealed);
    }

    public Call call() {
        return call;
    }

    public FieldSet fields() {
        return fields;
    }

    public @Nullable Object data() {
        return data;
    }

    public @Nullable String rowKey() {
        return rowKey;
    }

    public FieldState state(FormField field) {
        return states[field.index()];
    }
}

package io.github.formdiva.state;

import io.github.formdiva.model.FieldSet;
import io.github.formdiva.model.FormField;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The state of each field of a form, or of one row, in one request. */
public final class FormState {

    private final FormContext context;
    private final FieldSet fields;
    private final @Nullable Object data;
    private final @Nullable String rowKey;
    private final @Nullable String postedDigest;
    private final FieldState[] states;
    private final @Nullable FormState outer;

    FormState(
            FormContext context,
            FieldSet fields,
            @Nullable Object data,
            @Nullable String rowKey,
            @Nullable String postedDigest,
            FieldState[] states,
            @Nullable FormState outer) {
        this.outer = outer;
        this.context = context;
        this.fields = fields;
        this.data = data;
        this.rowKey = rowKey;
        this.postedDigest = postedDigest;
        this.states = states;
    }

    public FormContext context() {
        return context;
    }

    public FieldSet fields() {
        return fields;
    }

    /** The object that the values were loaded from; null for a blank form or a new row. */
    public @Nullable Object data() {
        return data;
    }

    /** Tells the next post which stored element a row is. A new row has none. */
    public @Nullable String rowKey() {
        return rowKey;
    }

    /** By {@link FormField#index()}. */
    public FieldState state(int index) {
        return states[index];
    }

    public FieldState state(FormField field) {
        return states[field.index()];
    }

    /** The state of one of these fields or, in a row that is {@link #inside} its form, of one from outside. */
    public FieldState nearest(FormField field) {
        return outer == null || fields.holds(field) ? state(field) : outer.nearest(field);
    }

    /** This row as a part of the form or row around it. */
    public FormState inside(FormState around) {
        return new FormState(context, fields, data, rowKey, postedDigest, states, around);
    }

    /** This form with the state that the function gives for each field. */
    public FormState map(Function<FormField, FieldState> change) {
        return map(fields.all(), change);
    }

    /** The same for some of the fields. It is copied only if one of them changes. */
    @SuppressWarnings("ReferenceEquality")
    public FormState map(List<FormField> chosen, Function<FormField, FieldState> change) {
        FieldState[] changed = states;
        for (int i = 0; i < chosen.size(); i++) {
            FormField field = chosen.get(i);
            FieldState state = change.apply(field);
            if (state != states[field.index()]) {
                changed = changed == states ? states.clone() : changed;
                changed[field.index()] = state;
            }
        }
        return changed == states ? this : new FormState(context, fields, data, rowKey, postedDigest, changed, outer);
    }

    /** A digest of the values that this user can change, and so could overwrite. */
    public String digest() {
        return RowKeys.digest(this);
    }

    FormState withRowKey(String key) {
        return new FormState(context, fields, data, key, postedDigest, states, outer);
    }

    /** The digest that a row came back with. The page keeps it until the user has been told of a conflict. */
    public @Nullable String postedDigest() {
        return postedDigest;
    }

    public FormState withPostedDigest(@Nullable String digest) {
        return new FormState(context, fields, data, rowKey, digest, states, outer);
    }
}

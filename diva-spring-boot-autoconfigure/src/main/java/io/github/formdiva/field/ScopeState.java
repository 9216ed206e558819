package io.github.formdiva.field;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.springframework.util.DigestUtils;

/** The fields of a form, or of one row, in one request. */
public final class ScopeState {

    private final Call call;
    private final FieldSet fields;
    private final @Nullable Object data;
    private final FieldState[] states;
    private final @Nullable String rowKey;
    private @Nullable String postedDigest;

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
        copy.postedDigest = postedDigest;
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
        boolean denied = parent != null && state(parent).isDenied();
        for (int i = 0; i < field.access().size() && !denied; i++) {
            denied = !call.visit().admits(field.access().get(i));
        }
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

    /** Stands for the stored values that this user can change, and so could overwrite. */
    public String digest() {
        StringBuilder all = new StringBuilder();
        for (FormField field : fields.all()) {
            if (field.isEditable() && !state(field).isDenied()) {
                state(field).storedTexts().forEach(text -> all.append(text).append('\0'));
                all.append('\1');
            }
        }
        return DigestUtils.md5DigestAsHex(all.toString().getBytes(StandardCharsets.UTF_8));
    }

    /** The digest of what the user began with: the posted one, until they have been told of a conflict. */
    public String seenDigest() {
        return postedDigest != null ? postedDigest : digest();
    }

    public void postedDigest(@Nullable String digest) {
        postedDigest = digest;
    }
}

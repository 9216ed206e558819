package io.github.formdiva.bind;

import io.github.formdiva.definition.Key;
import io.github.formdiva.field.FieldState;
import io.github.formdiva.field.FormField;
import io.github.formdiva.field.StoredValues;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One field of a submission: what is stored, what saving would leave, and what is wrong. */
final class BoundField {

    private final BoundScope scope;
    private final FormField field;
    private final FieldState state;
    private @Nullable ValueType type;
    private @Nullable Object stored;
    private @Nullable Object value;
    private List<BoundScope> rows = List.of();
    private List<Problem> problems = List.of();
    private boolean open;
    private boolean filled;
    private boolean written;
    private boolean changed;
    private boolean unreadable;
    private boolean replaced;

    BoundField(BoundScope scope, FormField field) {
        this.scope = scope;
        this.field = field;
        this.state = scope.state().state(field);
    }

    /** Reads the stored value, once. */
    ValueType load() {
        if (type == null) {
            stored = StoredValues.read(field, scope.state());
            value = stored;
            type = scope.context().types().of(field, scope, stored);
        }
        return type;
    }

    /** Takes the value that a new object starts with as the stored one. */
    void startWith(Object initial) {
        stored = initial;
        value = initial;
    }

    BoundScope scope() {
        return scope;
    }

    FormField field() {
        return field;
    }

    FieldState state() {
        return state;
    }

    ValueType type() {
        return load();
    }

    /** The name in errors: without the prefix, and with the rows that hold the field. */
    String name() {
        return scope.path().concat(field.name());
    }

    @Nullable
    Object stored() {
        return stored;
    }

    @Nullable
    Object value() {
        return value;
    }

    /** Whether no stored value stands behind the field, so that no post leaves it untouched. */
    boolean isFresh() {
        return scope.isFresh() || !field.isMapped();
    }

    /** Whether null is stored, but the field or its property asks for something else. */
    boolean refusesStoredNull() {
        return stored == null && (type().isNotNull() || field.keys().has(Key.EMPTY));
    }

    /** Sets the value to be written. */
    void take(@Nullable Object posted, boolean differs) {
        value = posted;
        written = differs || isFresh();
        changed = isFresh() ? !Values.isNothing(posted) : differs;
        if (written && !field.isSecret()) {
            state.value(posted);
        }
    }

    /** Sets the application's value in place of the posted one. */
    void replace(@Nullable Object given) {
        load();
        value = given;
        written = true;
        replaced = true;
        changed = !Values.same(stored, given);
    }

    /** Forgets all that was posted, except the texts to show. */
    void discard() {
        value = stored;
        problems = List.of();
        open = false;
        written = false;
        changed = false;
        unreadable = false;
    }

    /** Whether this user can change the field, so that its rules count. */
    boolean isOpen() {
        return open;
    }

    void open() {
        open = true;
    }

    /** Whether the user has entered anything. */
    boolean isFilled() {
        return filled;
    }

    void filled(boolean hasEntry) {
        filled = hasEntry;
    }

    boolean isWritten() {
        return written;
    }

    boolean isChanged() {
        return changed || (!replaced && hasRows() && hasChangedRow());
    }

    private boolean hasChangedRow() {
        return rows.stream().anyMatch(row -> row.fields().stream().anyMatch(BoundField::isChanged));
    }

    boolean isReplaced() {
        return replaced;
    }

    /** Whether the post gave no value that the property can take. */
    boolean isUnreadable() {
        return unreadable;
    }

    /** Whether the value is a password or file as the request brought it. */
    boolean isPostedSecret() {
        return field.isSecret() && written && !replaced;
    }

    boolean hasRows() {
        return field.rows() != null && !rows.isEmpty();
    }

    List<BoundScope> rows() {
        return rows;
    }

    void rows(List<BoundScope> shown, List<String> removedKeys) {
        rows = shown;
        for (int i = 0; i < shown.size(); i++) {
            shown.get(i).position(i);
        }
        state.rows(shown.stream().map(BoundScope::state).toList(), removedKeys);
    }

    /** Notes that rows were added, removed or moved. */
    void rearranged(boolean differs) {
        changed = differs;
        written = differs || isFresh();
    }

    List<Problem> problems() {
        return problems;
    }

    void problems(List<Problem> all) {
        problems = all;
    }

    /** Notes a broken rule. The first is enough to act on. */
    void report(@Nullable Problem problem) {
        if (problem != null && problems.isEmpty()) {
            problems = List.of(problem);
        }
    }

    /** Notes that there is no value to write. */
    void refuse(Problem problem) {
        report(problem);
        unreadable = true;
        written = false;
        changed = false;
        value = stored;
        state.mark(FieldState.Mark.NOT_APPLIED);
    }
}

package io.github.formdiva.bind.read;

import io.github.formdiva.model.FormField;
import io.github.formdiva.model.WireNames;
import io.github.formdiva.model.kind.Entered;
import io.github.formdiva.state.FieldState;
import io.github.formdiva.state.FormContext;
import io.github.formdiva.value.InputError;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One field of a submission.
 *
 * @param state what the page shows for it
 * @param stored the target's value
 * @param value what saving would leave
 * @param status the bits of its {@link Status}es
 * @param entered what its rules are to judge; null where none apply
 * @param conversionError why no value could be made. A broken rule is reported in its place.
 * @param errors after reading, what the widget rejected; after validating, all that is wrong
 */
public record BoundField(
        FormField field,
        FieldState state,
        ValueType type,
        @Nullable Object stored,
        @Nullable Object value,
        int status,
        @Nullable Entered entered,
        @Nullable InputError conversionError,
        List<InputError> errors,
        List<BoundForm> rows) {

    public enum Status {
        /** This user can change it, so that its rules count. */
        EDITABLE,
        /** The user has entered something. */
        FILLED,
        /** The value is to be written: it has changed, or the object is new. */
        DIRTY,
        CHANGED,
        /** The post gave no value that the property can take. */
        BINDING_FAILED,
        /** The application has set the value. */
        REPLACED,
        /** The post is a live check of this field. */
        LIVE_CHECKED,
        /** The value is a password as it was typed. */
        RAW_PASSWORD,
        /** The value is a file, and the property holds a path or the like. */
        UNSTORED_FILE,
        /** The post adds rows, and its page lacked some that are stored. */
        ADDS_TO_UNSEEN_ROWS;

        @SuppressWarnings("EnumOrdinal") // the bits never leave the process
        int bit() {
            return 1 << ordinal();
        }
    }

    /** The statuses that speak of a posted value, and go with it. */
    private static final int OF_VALUE =
            Status.DIRTY.bit() | Status.CHANGED.bit() | Status.RAW_PASSWORD.bit() | Status.UNSTORED_FILE.bit();

    /** A field that the post does not reach. */
    static BoundField unread(FormField field, FieldState state, ValueType type, List<BoundForm> rows) {
        return new BoundField(field, state, type, state.value(), state.value(), 0, null, null, List.of(), rows);
    }

    /** Without the value, which may be a password. */
    @Override
    public String toString() {
        return field.name() + errors;
    }

    public boolean is(Status wanted) {
        return (status & wanted.bit()) != 0;
    }

    /** Whether its value, or one in its rows, differs from the stored one. */
    public boolean isChanged() {
        return is(Status.CHANGED)
                || (!is(Status.REPLACED)
                        && rows.stream().anyMatch(row -> row.fields().stream().anyMatch(BoundField::isChanged)));
    }

    /**
     * Whether the user has entered nothing in these fields. Defaults that were shown are no entry, unless they fill
     * every field: there would be no other way to save them.
     */
    public static boolean areLeftBlank(List<BoundField> fields, boolean showedDefaults, FormContext context) {
        boolean hasDefault = false;
        boolean hasBlank = false;
        for (BoundField each : fields) {
            FormField field = each.field;
            if (field.isHidden()) {
                continue;
            }
            if (!each.is(Status.FILLED)) {
                hasBlank |= each.is(Status.EDITABLE)
                        && field.kind().hasProperty()
                        && each.state.text().isBlank();
            } else if (showedDefaults && each.holdsDefault(context)) {
                hasDefault = true;
            } else {
                return false;
            }
        }
        return hasBlank || !hasDefault;
    }

    private boolean holdsDefault(FormContext context) {
        String shown = field.links().postsItsDefault ? state.details().parts().get(WireNames.DEFAULT) : null;
        List<String> defaults = shown != null ? List.of(shown) : context.defaults(field);
        return !defaults.isEmpty()
                && (field.kind().isUntouched(defaults, state.texts())
                        || Set.copyOf(defaults).equals(Set.copyOf(state.texts())));
    }

    /** Whether its value is made from its rows. */
    public boolean consistsOfRows() {
        return field.kind().repeatsFields() && !is(Status.REPLACED);
    }

    public BoundField withState(FieldState other) {
        return new BoundField(field, other, type, stored, value, status, entered, conversionError, errors, rows);
    }

    public BoundField withErrors(List<InputError> all) {
        return new BoundField(field, state, type, stored, value, status, entered, conversionError, all, rows);
    }

    public BoundField mapRows(UnaryOperator<BoundForm> change) {
        if (rows.isEmpty()) {
            return this;
        }
        List<BoundForm> changed = rows.stream().map(change).toList();
        return new BoundField(field, state, type, stored, value, status, entered, conversionError, errors, changed);
    }

    /** With no value to write, because of this error. An earlier one is enough for the user to act on. */
    public BoundField failed(InputError error) {
        FieldState shown = state.with(FieldState.Flag.NOT_APPLIED);
        int now = (status & ~OF_VALUE) | Status.BINDING_FAILED.bit();
        List<InputError> all = errors.isEmpty() ? List.of(error) : errors;
        return new BoundField(field, shown, type, stored, stored, now, entered, conversionError, all, rows);
    }

    /** With the application's value in place of the posted one. */
    public BoundField replacedBy(@Nullable Object given) {
        int now = (status & ~OF_VALUE)
                | Status.DIRTY.bit()
                | Status.REPLACED.bit()
                | (Values.same(stored, given) ? 0 : Status.CHANGED.bit());
        return new BoundField(field, state, type, stored, given, now, entered, conversionError, errors, rows);
    }

    /** Without anything that was posted, except the texts to show. */
    public BoundField discarded() {
        int now = status & (Status.FILLED.bit() | Status.LIVE_CHECKED.bit());
        return new BoundField(field, state, type, stored, stored, now, null, null, List.of(), rows);
    }
}

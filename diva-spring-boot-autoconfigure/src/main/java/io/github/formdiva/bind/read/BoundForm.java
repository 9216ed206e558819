package io.github.formdiva.bind.read;

import io.github.formdiva.model.FormField;
import io.github.formdiva.model.WireNames;
import io.github.formdiva.state.FormContext;
import io.github.formdiva.state.FormState;
import io.github.formdiva.state.RowKeys;
import io.github.formdiva.state.StateLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a submitted form, or of one row, with the object that they are bound to.
 *
 * @param stored the state that was loaded from that object
 * @param type its class; without a target, such an object is made when the form is written
 * @param fields in the order of declaration
 * @param isIgnored whether it is a row that is shown again, but neither checked nor written
 * @param isDeleted whether it is a row that the page had, and that is no longer stored
 */
public record BoundForm(
        FormState stored,
        Class<?> type,
        ValueTypes types,
        List<BoundField> fields,
        boolean isIgnored,
        boolean isDeleted) {

    /** A field with the form or row that holds it, and its name in errors, such as {@code lines[1].amount}. */
    public record Located(BoundForm form, String path, BoundField field) {

        public String name() {
            return WireNames.under(path, field.field().name());
        }
    }

    public FormContext context() {
        return stored.context();
    }

    public @Nullable Object target() {
        return stored.data();
    }

    public BoundField field(FormField field) {
        return fields.get(field.index());
    }

    /** The field with its stored value and type, which for a denied field are read only when they are asked for. */
    public BoundField loaded(BoundField field) {
        if (!field.state().isDenied() || field.is(BoundField.Status.REPLACED)) {
            return field;
        }
        Object value = StateLoader.read(field.field(), target());
        ValueType valueType = types.in(stored.fields(), type).of(field.field(), target(), value);
        return BoundField.unread(field.field(), field.state().withValue(value), valueType, List.of());
    }

    /** The fields that pass the test, each before those of its rows. */
    public List<Located> locate(Predicate<BoundField> test) {
        List<Located> found = new ArrayList<>();
        locate(test, "", found);
        return found;
    }

    private void locate(Predicate<BoundField> test, String path, List<Located> found) {
        for (int index = 0; index < fields.size(); index++) {
            BoundField field = fields.get(index);
            if (test.test(field)) {
                found.add(new Located(this, path, field));
            }
            for (int i = 0; i < field.rows().size(); i++) {
                String rowPath = WireNames.row(path + field.field().name(), i) + ".";
                field.rows().get(i).locate(test, rowPath, found);
            }
        }
    }

    /** This form with each of its own fields changed. It is copied only if one of them is. */
    public BoundForm map(UnaryOperator<BoundField> change) {
        return map(change, false);
    }

    @SuppressWarnings("ReferenceEquality")
    private BoundForm map(UnaryOperator<BoundField> change, boolean isDeep) {
        BoundField[] changed = null;
        for (int i = 0; i < fields.size(); i++) {
            BoundField field = change.apply(fields.get(i));
            if (isDeep && !field.rows().isEmpty()) {
                field = field.mapRows(row -> row.mapDeep(change));
            }
            if (field != fields.get(i)) {
                changed = changed != null ? changed : fields.toArray(new BoundField[0]);
                changed[i] = field;
            }
        }
        return changed == null ? this : withFields(changed);
    }

    public BoundForm withFields(BoundField... changed) {
        return new BoundForm(stored, type, types, List.of(changed), isIgnored, isDeleted);
    }

    /** This form with each field changed, at any depth of rows. */
    public BoundForm mapDeep(UnaryOperator<BoundField> change) {
        return map(change, true);
    }

    public BoundForm withPostedDigest(@Nullable String digest) {
        return new BoundForm(stored.withPostedDigest(digest), type, types, fields, isIgnored, isDeleted);
    }

    BoundForm ignored() {
        return new BoundForm(stored, type, types, mapDeep(BoundField::discarded).fields, true, isDeleted);
    }

    BoundForm deleted() {
        return new BoundForm(stored, type, types, fields, isIgnored, true);
    }

    /** What the page shows when the form is rendered again. */
    public FormState toState() {
        // The posted values are about to take the place of those that the digest is of.
        boolean needsDigest = stored.rowKey() != null && stored.postedDigest() == null;
        return (needsDigest ? stored.withPostedDigest(stored.digest()) : stored).map(field -> {
            BoundField bound = field(field);
            if (bound.rows().isEmpty()) {
                return bound.state();
            }
            return bound.state()
                    .withRows(bound.rows().stream()
                            .map(BoundForm::toState)
                            .map(RowKeys::keyedForBoth)
                            .toList());
        });
    }
}

package io.github.formdiva.bind.write;

import io.github.formdiva.bind.read.BoundField;
import io.github.formdiva.bind.read.BoundForm;
import io.github.formdiva.error.DataException;
import io.github.formdiva.error.UsageException;
import io.github.formdiva.value.InputError;
import io.github.formdiva.value.bean.Persistence;
import io.github.formdiva.value.bean.Property;
import java.util.Objects;

/** The last step of binding: writes a submission to its target, every field or none. */
public final class Commit implements WriteMode {

    private final UndoLog undo = new UndoLog();
    private final BoundForm form;

    private Commit(BoundForm form) {
        this.form = form;
    }

    /** The target, or the object that takes its place. */
    public static Object write(BoundForm form) {
        Commit commit = new Commit(form);
        commit.rejectRawSecrets(form, false);
        try {
            return Objects.requireNonNull(new FormWriter(commit, form.context()).write(form));
        } catch (RuntimeException | Error e) {
            commit.undo.undo(e);
            throw e;
        }
    }

    private void rejectRawSecrets(BoundForm current, boolean isInsideEntity) {
        for (int i = 0; i < current.fields().size(); i++) {
            BoundField field = current.fields().get(i);
            if (field.is(BoundField.Status.UNSTORED_FILE)) {
                String text = "Form [_1], field [_2]: a file cannot be written to [_3]. Store value(name), and pass"
                        + " the result to set(name, value) before apply()";
                String type = field.type().item().getName();
                throw new UsageException("file.unset", text, formName(), nameOf(field), type);
            } else if (field.is(BoundField.Status.RAW_PASSWORD)
                    && field.field().isMapped()
                    && (isInsideEntity || isPersistent(field, current))) {
                String text = "Form [_1], field [_2]: a typed password is not written to an entity. Hash value(name),"
                        + " and pass the hash to set(name, value) before apply()";
                throw new UsageException("password.unhashed", text, formName(), nameOf(field));
            }
            for (int row = 0; row < field.rows().size(); row++) {
                rejectRawSecrets(field.rows().get(row), isInsideEntity || isPersistent(field, current));
            }
        }
    }

    private static boolean isPersistent(BoundField field, BoundForm form) {
        Persistence persistence = form.context().environment().persistence();
        Property property = field.type().property();
        return persistence.isEntity(form.type())
                || (field.type().isDeclared() && property != null && persistence.isPersistent(property.owner()));
    }

    private String formName() {
        return form.context().form().name();
    }

    @SuppressWarnings("ReferenceEquality") // fields in two rows may be equal
    private String nameOf(BoundField field) {
        return form.locate(other -> other == field).get(0).name();
    }

    @Override
    public Object target(Object original) {
        return original;
    }

    @Override
    public Object value(Object posted, Class<?> type) {
        return posted;
    }

    @Override
    public boolean mayChange(Object object) {
        return true;
    }

    @Override
    public UndoLog undoLog() {
        return undo;
    }

    @Override
    public void setterFailed(BoundField field, RuntimeException cause) {
        String text = "Form [_1], field [_2]: writing the value failed with [_3], so nothing was written";
        String thrown = cause.getClass().getName();
        throw new DataException(cause, "property.refused", text, formName(), nameOf(field), thrown);
    }

    @Override
    public void refused(BoundField field, InputError error) {
        String text = "Form [_1], field [_2]: the target did not take the whole value, so nothing was written";
        throw new DataException("property.refused", text, formName(), nameOf(field));
    }

    @Override
    public void constructorFailed(Class<?> type, RuntimeException cause) {
        String text = "Form [_1]: creating [_2] failed with [_3], so nothing was written";
        String thrown = cause.getClass().getName();
        throw new DataException(cause, "class.refused", text, formName(), type.getName(), thrown);
    }
}

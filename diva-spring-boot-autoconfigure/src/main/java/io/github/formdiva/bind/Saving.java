package io.github.formdiva.bind;

import io.github.formdiva.error.DataException;
import io.github.formdiva.error.UsageException;
import io.github.formdiva.value.Persistence;
import io.github.formdiva.value.Property;
import java.util.Objects;

/** Writes a submission to its target: every field, or none. */
final class Saving implements Writing {

    private final UndoLog undo = new UndoLog();
    private final BoundScope form;

    Saving(BoundScope form) {
        this.form = form;
    }

    Object run() {
        form.forEach(Saving::refuseRawSecret);
        try {
            return Objects.requireNonNull(new ScopeWriter(this, form.context().blueprints()).write(form));
        } catch (RuntimeException | Error e) {
            undo.undo(e);
            throw e;
        }
    }

    private static void refuseRawSecret(BoundField bound) {
        if (!bound.isPostedSecret() || !bound.field().isMapped()) {
            return;
        }
        String form = bound.scope().call().form().name();
        if (Uploads.awaitsReplacement(bound)) {
            throw new UsageException(
                    "file.unset",
                    "Form [_1], field [_2]: a file cannot be written to [_3]. Store value(name), and pass the result to"
                            + " set(name, value) before apply()",
                    form,
                    bound.name(),
                    bound.type().item().getName());
        } else if (bound.field().inputType().equals("password") && isInEntity(bound)) {
            throw new UsageException(
                    "password.unhashed",
                    "Form [_1], field [_2]: a typed password is not written to an entity. Hash value(name), and pass"
                            + " the hash to set(name, value) before apply()",
                    form,
                    bound.name());
        }
    }

    private static boolean isInEntity(BoundField bound) {
        Persistence persistence = bound.scope().setup().persistence();
        Property property = bound.type().property();
        BoundField parent = bound.scope().parent();
        return persistence.isEntity(bound.scope().type())
                || (bound.type().isDeclared() && property != null && persistence.isPersistent(property.owner()))
                || (parent != null && isInEntity(parent));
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
    public boolean mayChange(Object holder) {
        return true;
    }

    @Override
    public boolean includes(BoundField field) {
        return true;
    }

    @Override
    public UndoLog undoLog() {
        return undo;
    }

    @Override
    public void refused(BoundField field, RuntimeException cause) {
        throw new DataException(
                cause,
                "property.refused",
                "Form [_1], field [_2]: writing the value failed with [_3], so nothing was written",
                form.call().form().name(),
                field.name(),
                cause.getClass().getName());
    }

    @Override
    public void refused(Class<?> type, RuntimeException cause) {
        throw new DataException(
                cause,
                "class.refused",
                "Form [_1]: creating [_2] failed with [_3], so nothing was written",
                form.call().form().name(),
                type.getName(),
                cause.getClass().getName());
    }
}

package io.github.formdiva.bind;

import io.github.formdiva.value.Shapes;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** Writes a submission to copies, to learn what the application's setters and constructors make of it. */
final class Trial implements Writing {

    private static final Log LOG = LogFactory.getLog(Trial.class);

    private final Copier copier;
    private final ScopeWriter writer;

    private boolean constructorRefused;

    Trial(Blueprints blueprints) {
        this.copier = new Copier(blueprints);
        this.writer = new ScopeWriter(this, blueprints);
    }

    void run(BoundScope form) {
        writer.write(form);
    }

    /** What a rows field would hold, made of copies. */
    Object rows(BoundField field) {
        return Shapes.collect(
                writer.rows(field), field.type().whole(), field.type().item());
    }

    boolean hasConstructorRefused() {
        return constructorRefused;
    }

    @Override
    public Object target(Object original) {
        return copier.copyTarget(original);
    }

    @Override
    public Object value(Object posted, Class<?> type) {
        return copier.copy(posted, type);
    }

    @Override
    public boolean mayChange(Object holder) {
        return !copier.isShared(holder);
    }

    @Override
    public boolean includes(BoundField field) {
        return !Uploads.awaitsReplacement(field);
    }

    @Override
    public @Nullable UndoLog undoLog() {
        return null;
    }

    @Override
    public void refused(BoundField field, RuntimeException cause) {
        // Only the class is logged, since the message may quote a password.
        LOG.debug("The setter of '" + field.field().name() + "' threw "
                + cause.getClass().getName());
        field.refuse(
                field.value() == null && field.field().rows() == null
                        ? Problem.required(field.field())
                        : Problem.INVALID);
    }

    @Override
    public void refused(Class<?> type, RuntimeException cause) {
        LOG.debug("The constructor of " + type.getName() + " threw "
                + cause.getClass().getName());
        constructorRefused = true;
    }

    @Override
    public void wrote(BoundScope scope, @Nullable Object result) {
        scope.scratch(result);
    }
}

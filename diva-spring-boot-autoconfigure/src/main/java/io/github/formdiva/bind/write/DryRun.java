package io.github.formdiva.bind.write;

import io.github.formdiva.bind.read.BoundField;
import io.github.formdiva.bind.read.BoundForm;
import io.github.formdiva.bind.read.ValueType;
import io.github.formdiva.model.FieldExceptions;
import io.github.formdiva.value.InputError;
import io.github.formdiva.value.MultiValues;
import io.github.formdiva.value.bean.BeanIntrospector;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes a submission to copies, to learn what the application's setters and constructors make of it. */
public final class DryRun implements WriteMode {

    /** Each run may load further associations. */
    private static final int MAX_RUNS = 5;

    private final BeanIntrospector beans;
    private final ObjectCopier copier;
    private final FormWriter writer;
    private final IdentityTable<Object> copies = new IdentityTable<>();
    private final IdentityTable<Boolean> written = new IdentityTable<>();
    private final IdentityTable<InputError> refusals = new IdentityTable<>();
    private final RefusalLog log = new RefusalLog();
    private final BoundForm form;
    private boolean hasRefusal;
    private boolean constructorFailed;

    /** Copies the copies once more, with real entities in them. Null where there are no entities. */
    private @Nullable ObjectCopier forConstraints;

    private @Nullable RealEntities real;

    private DryRun(BoundForm form) {
        this.form = form;
        this.beans = form.context().environment().beans();
        this.copier = new ObjectCopier(beans, entity -> null);
        this.writer = new FormWriter(this, form.context());
    }

    public static DryRun of(BoundForm form) {
        DryRun run = new DryRun(form);
        run.writer.write(form);

        if (!run.copier.entities().isEmpty()) {
            run.real = new RealEntities(run.beans, run.copier, copy -> run.written.get(copy) != null);
            run.forConstraints = new ObjectCopier(run.beans, run.real::substitute);
        }
        return run;
    }

    /** Tells the developer what the setters and constructors threw. */
    public void logRefusals() {
        log.write(form.context().form().name());
    }

    /** What one of the form's fields with rows would hold, made of copies. */
    public static Object rows(BoundForm form, BoundField field) {
        ValueType type = field.type();
        return MultiValues.collect(new DryRun(form).writer.rows(field), type.whole(), type.item());
    }

    /** Runs a check on the copies, and again if it has come upon an original through an association that it loaded. */
    public <R> R check(Supplier<R> check) {
        R result = check.get();
        for (int run = 1; run < MAX_RUNS && real != null && real.wasMisled(); run++) {
            forConstraints = new ObjectCopier(beans, real::substitute);
            result = check.get();
        }
        return result;
    }

    /** An object with the values of a form or row, which must only be read; null when none could be made. */
    public @Nullable Object copyOf(BoundForm form) {
        Object copy = copies.get(form);
        return copy == null ? null : readable(copy);
    }

    /** The copy that was written in place of an original that its holder, such as a lambda, still gives out. */
    public Object withPostedValues(Object reached) {
        Object copy = copier.knownCopy(reached);
        return copy != null && written.get(copy) != null ? readable(copy) : reached;
    }

    private Object readable(Object copy) {
        return forConstraints == null ? copy : forConstraints.copy(copy, Object.class);
    }

    /** The field, with an error if its value could not be written. */
    public BoundField withSetterError(BoundField field) {
        InputError error = refusals.get(field);
        return error == null ? field : field.failed(error);
    }

    public boolean hasEntities() {
        return forConstraints != null;
    }

    public boolean hasConstructorFailed() {
        return constructorFailed;
    }

    @Override
    public Object target(Object original) {
        Object copy = copier.writable(original);
        written.put(copy, true);
        return copy;
    }

    @Override
    public Object value(Object posted, Class<?> type) {
        return copier.copy(posted, type);
    }

    @Override
    public boolean mayChange(Object object) {
        return !copier.isShared(object);
    }

    @Override
    public @Nullable UndoLog undoLog() {
        return null;
    }

    @Override
    public void setterFailed(BoundField field, RuntimeException cause) {
        if (FieldExceptions.isLazyLoading(cause)) {
            throw field.field().exceptions().detached();
        }
        boolean isEmpty = field.value() == null && !field.consistsOfRows();
        // Refusing null or an argument is how a setter validates, and so is no news.
        boolean isExpected = isEmpty
                || cause instanceof IllegalArgumentException
                || !field.errors().isEmpty();
        log.add("the setter of '" + field.field().name() + "'", cause, !isExpected);
        refused(field, isEmpty ? field.field().kind().requiredError() : InputError.INVALID);
    }

    @Override
    public void refused(BoundField field, InputError error) {
        refusals.put(field, error);
        hasRefusal = true;
    }

    @Override
    public void constructorFailed(Class<?> type, RuntimeException cause) {
        // After a field's error, or a failure further in, the constructor was given what nobody meant it to have.
        boolean isExplained = constructorFailed
                || hasRefusal
                || !form.locate(field -> !field.errors().isEmpty()).isEmpty();
        log.add("the constructor of " + type.getName(), cause, !isExplained);
        constructorFailed = true;
    }

    @Override
    public void wrote(BoundForm form, Object result) {
        copies.put(form, result);
    }
}

package io.github.formdiva.bind.write;

import io.github.formdiva.bind.read.BoundField;
import io.github.formdiva.bind.read.BoundForm;
import io.github.formdiva.value.InputError;
import org.jspecify.annotations.Nullable;

/** What differs between a dry run on copies and the commit to the target. */
interface WriteMode {

    /** The object to write to, for a form's or row's target or for an object on a path. */
    Object target(Object original);

    /** The value to write, for one that a field holds. */
    Object value(Object posted, Class<?> type);

    /** False for an object that must be left alone. */
    boolean mayChange(Object object);

    /** Null when nothing will have to be rolled back. */
    @Nullable
    UndoLog undoLog();

    void setterFailed(BoundField field, RuntimeException cause);

    /** The target did not take the whole value. */
    void refused(BoundField field, InputError error);

    void constructorFailed(Class<?> type, RuntimeException cause);

    /** Tells which object holds the values of a form or row. */
    default void wrote(BoundForm form, Object result) {}
}

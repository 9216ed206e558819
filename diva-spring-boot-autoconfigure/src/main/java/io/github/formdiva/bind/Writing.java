package io.github.formdiva.bind;

import org.jspecify.annotations.Nullable;

/** One pass of writing: a trial on copies, or the real one. */
interface Writing {

    /** The object to write to, for a form's or row's target. */
    Object target(Object original);

    /** The value to write, for one that a field holds. */
    Object value(Object posted, Class<?> type);

    /** False for an object that this pass must leave alone. */
    boolean mayChange(Object holder);

    /** Whether the field takes part in this pass. */
    boolean includes(BoundField field);

    /** Null when nothing will have to be taken back. */
    @Nullable
    UndoLog undoLog();

    /** A setter has thrown. */
    void refused(BoundField field, RuntimeException cause);

    /** A constructor has thrown. */
    void refused(Class<?> type, RuntimeException cause);

    /** Tells what became of a form or row; null when no object could be made. */
    default void wrote(BoundScope scope, @Nullable Object result) {}
}

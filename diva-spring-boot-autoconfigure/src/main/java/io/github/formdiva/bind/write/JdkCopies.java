package io.github.formdiva.bind.write;

import java.util.Calendar;
import java.util.Date;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Copies of the JDK's holders and mutable values, whose fields are closed to reflection. */
final class JdkCopies {

    private JdkCopies() {}

    /** Null for any other object. */
    @SuppressWarnings("JavaUtilDate") // the application may hold one
    static @Nullable Object of(Object value, UnaryOperator<Object> copyItem) {
        if (value instanceof Optional<?> optional) {
            return optional.map(copyItem);
        } else if (value instanceof AtomicReference<?> reference && value.getClass() == AtomicReference.class) {
            return new AtomicReference<>(
                    Optional.ofNullable(reference.get()).map(copyItem).orElse(null));
        } else if (value instanceof Date date) {
            return date.clone();
        } else if (value instanceof Calendar calendar) {
            return calendar.clone();
        } else if (value.getClass() == AtomicInteger.class) {
            return new AtomicInteger(((AtomicInteger) value).get());
        } else if (value.getClass() == AtomicLong.class) {
            return new AtomicLong(((AtomicLong) value).get());
        } else if (value.getClass() == AtomicBoolean.class) {
            return new AtomicBoolean(((AtomicBoolean) value).get());
        }
        return null;
    }
}

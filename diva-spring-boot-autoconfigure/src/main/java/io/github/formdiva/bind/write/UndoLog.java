package io.github.formdiva.bind.write;

import io.github.formdiva.value.bean.ClassMetadata;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** The steps that roll back the writes made so far. */
final class UndoLog {

    private final Deque<Runnable> steps = new ArrayDeque<>();

    void add(Runnable step) {
        steps.push(step);
    }

    /** Remembers all of a bean's fields, since a setter may change others, or refuse the old value. */
    void addFields(Object bean, ClassMetadata metadata) {
        List<Field> fields = metadata.fields();
        @Nullable Object[] old = new Object[fields.size()];
        for (int i = 0; i < old.length; i++) {
            old[i] = ReflectionUtils.getField(fields.get(i), bean);
        }
        add(() -> {
            for (int i = 0; i < old.length; i++) {
                if (!Modifier.isFinal(fields.get(i).getModifiers())) {
                    ReflectionUtils.setField(fields.get(i), bean, old[i]);
                }
            }
        });
    }

    void addContent(Collection<Object> collection) {
        List<Object> old = new ArrayList<>(collection);
        add(() -> {
            if (!old.equals(new ArrayList<>(collection))) {
                collection.clear();
                collection.addAll(old);
            }
        });
    }

    /** Runs every step, the last first. One that fails does not stop the others. */
    void undo(Throwable cause) {
        for (Runnable step : steps) {
            try {
                step.run();
            } catch (RuntimeException e) {
                cause.addSuppressed(new IllegalStateException("A value could not be put back", e));
            }
        }
    }
}

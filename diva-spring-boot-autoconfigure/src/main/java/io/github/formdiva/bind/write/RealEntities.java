package io.github.formdiva.bind.write;

import io.github.formdiva.value.bean.BeanIntrospector;
import io.github.formdiva.value.bean.Persistence;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Decides which entities constraints get as the persistence context has them. Constraints only read, and may compare
 * an association or hand it to a query, so they get the real one unless the copy shows more: it was changed, or leads
 * to one that was, as {@code captain.getTeam() == this} needs. Only what is loaded can lead anywhere.
 */
@SuppressWarnings("ReferenceEquality")
final class RealEntities {

    private final BeanIntrospector beans;
    private final Persistence persistence;
    private final ObjectCopier copier;

    /** Real entities whose copies were changed, and those that are known to lead to one. */
    private final Set<Object> affected = identitySet();

    private final Set<Object> unaffected = identitySet();
    private final List<Object> given = new ArrayList<>();

    RealEntities(BeanIntrospector beans, ObjectCopier copier, Predicate<Object> isWritten) {
        this.beans = beans;
        this.persistence = beans.persistence();
        this.copier = copier;
        for (Object copy : List.copyOf(copier.entities())) {
            if (!LazyCopies.isStandIn(copy) && (isWritten.test(copy) || differs(copy))) {
                affected.add(originalOf(copy));
            }
        }
    }

    private static Set<Object> identitySet() {
        return Collections.newSetFromMap(new IdentityHashMap<>());
    }

    private Object originalOf(Object copy) {
        Object source = Objects.requireNonNull(copier.original(copy));
        return persistence.proxyInterfaces(source).isEmpty() ? source : persistence.unwrap(source);
    }

    /** The real entity to use for this copy or stand-in, or null. */
    @Nullable
    Object substitute(Object copy) {
        Object original = copier.original(copy);
        if (original == null || isAffected(original)) {
            return null;
        }
        given.add(original);
        return original;
    }

    /** Whether lazy loading has since shown that a real entity which was given out leads to a changed one. */
    boolean wasMisled() {
        unaffected.clear();
        boolean misled = given.stream().anyMatch(this::isAffected);
        given.clear();
        return misled;
    }

    private boolean isAffected(Object entity) {
        Set<Object> seen = identitySet();
        Deque<Object> open = new ArrayDeque<>(List.of(entity));
        while (!open.isEmpty()) {
            Object next = open.remove();
            if (affected.contains(next)) {
                affected.add(entity);
                return true;
            } else if (!unaffected.contains(next) && seen.add(next) && persistence.isLoaded(next)) {
                neighbours(next)
                        .filter(other -> other instanceof Collection<?>
                                || other instanceof Map<?, ?>
                                || (other != null && persistence.isPersistent(other.getClass())))
                        .forEach(open::add);
            }
        }
        unaffected.addAll(seen);
        return false;
    }

    private Stream<?> neighbours(Object loaded) {
        if (loaded instanceof Collection<?> items) {
            return items.stream();
        } else if (loaded instanceof Map<?, ?> map) {
            return Stream.concat(map.keySet().stream(), map.values().stream());
        }
        Object real = persistence.unwrap(loaded);
        return real != loaded
                ? Stream.of(real)
                : beans.metadata(real.getClass()).fields().stream()
                        .<@Nullable Object>map(field -> ReflectionUtils.getField(field, real));
    }

    /** Whether a setter has changed an entity or embeddable that the form does not write. */
    private boolean differs(Object copy) {
        Object original = originalOf(copy);
        List<Field> fields = beans.metadata(copy.getClass()).fields();
        Set<String> unloaded = persistence.unloadedFields(copy, fields);
        return fields.stream()
                .anyMatch(field -> !unloaded.contains(field.getName())
                        && differs(ReflectionUtils.getField(field, copy), ReflectionUtils.getField(field, original)));
    }

    private boolean differs(@Nullable Object now, @Nullable Object before) {
        if (now == before || now == null || before == null) {
            return now != before;
        } else if (now instanceof Collection<?> || now instanceof Map<?, ?>) {
            return LazyCopies.isResized(now, before);
        } else if (!persistence.isPersistent(now.getClass())) {
            return BeanUtils.isSimpleValueType(now.getClass()) && !now.equals(before);
        }
        return copier.knownCopy(before) != now || (!persistence.isEntity(now.getClass()) && differs(now));
    }
}

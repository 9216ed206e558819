package io.github.formdiva.bind;

import io.github.formdiva.field.FormField;
import io.github.formdiva.value.Beans;
import io.github.formdiva.value.PropertyPath;
import io.github.formdiva.value.Shapes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.CollectionFactory;
import org.springframework.core.ResolvableType;

/** Writes the fields of a form or row along their paths, and makes the objects that are missing on the way. */
@SuppressWarnings("ReferenceEquality") // what matters is whether an object was changed in place or replaced
final class ScopeWriter {

    private final Writing writing;
    private final Blueprints blueprints;
    private final BeanWriter beanWriter;

    /** A value for one property, key or index of an object, and the field to blame for it. */
    record Entry(String step, @Nullable Object value, BoundField field) {}

    ScopeWriter(Writing writing, Blueprints blueprints) {
        this.writing = writing;
        this.blueprints = blueprints;
        this.beanWriter = new BeanWriter(writing, blueprints);
    }

    /** The object that holds the scope's values afterwards; null when a trial could make none. */
    @Nullable
    Object write(BoundScope scope) {
        Object target = scope.target();
        if (target != null && scope.plan().isFlatBean()) {
            return writeFlat(scope, writing.target(target));
        }
        List<BoundField> fields = new ArrayList<>(scope.fields().size());
        for (BoundField field : scope.fields()) {
            boolean hasRows = field.hasRows() && !field.state().isConcealed();
            if (field.field().isMapped() && (field.isWritten() || hasRows) && writing.includes(field)) {
                fields.add(field);
            } else if (hasRows && !field.isReplaced()) {
                // Unmapped rows go nowhere, but they are checked like the others.
                rows(field);
            }
        }
        Object result =
                write(target == null ? null : writing.target(target), ResolvableType.forClass(scope.type()), fields, 0);
        writing.wrote(scope, result);
        return result;
    }

    /** Most forms name only a bean's own properties, and need no sorting by path. */
    private @Nullable Object writeFlat(BoundScope scope, Object bean) {
        List<FormField> fields = scope.state().fields().all();
        List<Entry> entries = new ArrayList<>(fields.size());
        for (int i = 0; i < fields.size(); i++) {
            BoundField field = scope.field(fields.get(i));
            if (field.isWritten() && field.field().isMapped() && writing.includes(field)) {
                addEntry(entries, field.field().name(), field);
            }
        }
        Object result = writing.mayChange(bean) ? beanWriter.write(bean, false, scope.type(), entries) : null;
        writing.wrote(scope, result);
        return result;
    }

    /** The objects of a field's rows, each with its values written. */
    List<Object> rows(BoundField field) {
        List<Object> rows = new ArrayList<>();
        for (BoundScope row : field.rows()) {
            Object written = row.isIgnored() ? null : write(row);
            if (written != null) {
                rows.add(written);
            }
        }
        return rows;
    }

    private @Nullable Object write(@Nullable Object existing, ResolvableType type, List<BoundField> fields, int depth) {
        if (existing != null && !writing.mayChange(existing)) {
            return null;
        }
        Object holder = existing != null ? existing : create(type.toClass(), fields, depth);
        List<Entry> entries = new ArrayList<>(fields.size());
        Map<String, List<BoundField>> nested = new LinkedHashMap<>();
        Map<?, ?> map = holder instanceof Map<?, ?> keyed ? keyed : null;
        for (BoundField field : fields) {
            PropertyPath path = field.field().path();
            if (depth == 0 && map != null && !path.isNestedIn(map)) {
                addEntry(entries, path.text(), field);
            } else if (depth == path.steps().size() - 1) {
                addEntry(entries, path.steps().get(depth), field);
            } else {
                nested.computeIfAbsent(path.steps().get(depth), step -> new ArrayList<>())
                        .add(field);
            }
        }
        nested.forEach((step, inside) -> {
            Object child = child(holder, step);
            if (child != null || inside.stream().anyMatch(ScopeWriter::hasContent)) {
                Object written = write(child, childType(holder, type, step), inside, depth + 1);
                // Asking again finds out a getter that hands out copies.
                if (written != null && written != child(holder, step)) {
                    entries.add(new Entry(step, written, inside.get(0)));
                }
            }
        });
        if (map != null) {
            return Containers.put(map, entries, writing.undoLog());
        } else if (holder != null && Shapes.isSeveral(holder)) {
            return Containers.set(holder, type, entries);
        }
        return beanWriter.write(holder, existing == null, type.toClass(), entries);
    }

    private static boolean hasContent(BoundField field) {
        return !Values.isNothing(field.value()) || (field.field().rows() != null && field.isFilled());
    }

    private void addEntry(List<Entry> entries, String step, BoundField field) {
        ValueType type = field.type();
        Object value = field.value();
        if (field.field().rows() == null || field.isReplaced()) {
            if (value != null
                    && type.isSeveral()
                    && type.isDeclared()
                    && !type.whole().isInstance(value)) {
                value = Shapes.collect(Shapes.items(value), type.whole(), type.item());
            }
            entries.add(new Entry(step, value == null ? null : writing.value(value, type.whole()), field));
            return;
        }
        List<Object> rows = rows(field);
        List<Object> before = field.rows().stream()
                .map(BoundScope::target)
                .filter(Objects::nonNull)
                .map(writing::target)
                .toList();
        boolean inPlace = !field.isWritten()
                && rows.size() == before.size()
                && IntStream.range(0, rows.size()).allMatch(i -> rows.get(i) == before.get(i));
        // A set must file a changed row under its new hash.
        if (!inPlace || (field.stored() instanceof Set<?> && field.isChanged())) {
            entries.add(new Entry(step, Shapes.collect(rows, type.whole(), type.item()), field));
        }
    }

    /** Null for a class whose constructor takes the values. */
    private @Nullable Object create(Class<?> type, List<BoundField> fields, int depth) {
        if (Map.class.isAssignableFrom(type)) {
            return CollectionFactory.createMap(type, String.class, fields.size());
        } else if (type == Object.class) {
            return new LinkedHashMap<>();
        } else if (type.isArray() || Collection.class.isAssignableFrom(type)) {
            return new ArrayList<>();
        }
        return beanWriter.blank(
                type,
                name -> fields.stream()
                        .anyMatch(
                                field -> field.field().path().steps().get(depth).equals(name)));
    }

    private @Nullable Object child(@Nullable Object holder, String step) {
        return holder == null ? null : new PropertyPath("[" + step + "]", blueprints.beans()).read(holder, 1);
    }

    private ResolvableType childType(@Nullable Object holder, ResolvableType type, String step) {
        if (holder instanceof Map<?, ?>) {
            return type.asMap().getGeneric(1);
        } else if (holder != null && Shapes.isSeveral(holder)) {
            return Shapes.elementType(type);
        }
        Beans beans = blueprints.beans();
        return beans.get(
                        holder == null
                                ? type.toClass()
                                : beans.persistence().unwrap(holder).getClass(),
                        step)
                .type();
    }
}

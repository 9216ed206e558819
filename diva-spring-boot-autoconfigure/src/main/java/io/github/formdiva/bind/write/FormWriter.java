package io.github.formdiva.bind.write;

import io.github.formdiva.bind.read.BoundField;
import io.github.formdiva.bind.read.BoundField.Status;
import io.github.formdiva.bind.read.BoundForm;
import io.github.formdiva.bind.read.ValueType;
import io.github.formdiva.bind.read.Values;
import io.github.formdiva.state.FormContext;
import io.github.formdiva.value.InputError;
import io.github.formdiva.value.InvalidInputException;
import io.github.formdiva.value.MultiValues;
import io.github.formdiva.value.Syntax;
import io.github.formdiva.value.TypeCheck;
import io.github.formdiva.value.bean.BeanIntrospector;
import io.github.formdiva.value.bean.MapKeys;
import io.github.formdiva.value.bean.PropertyPath;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.CollectionFactory;
import org.springframework.core.ResolvableType;

/** Writes the fields of a form or row along their paths, and makes the objects that are missing on the way. */
@SuppressWarnings("ReferenceEquality") // what matters is whether an object was changed in place or replaced
final class FormWriter {

    private final WriteMode mode;
    private final FormContext context;
    private final BeanIntrospector beans;
    private final BeanWriter beanWriter;

    /** A value for one property, key or index of an object, and the field to blame for it. */
    record Entry(String step, @Nullable Object value, BoundField field) {}

    FormWriter(WriteMode mode, FormContext context) {
        this.mode = mode;
        this.context = context;
        this.beans = context.environment().beans();
        this.beanWriter = new BeanWriter(mode, beans);
    }

    /** The object that holds the form's values afterwards; null when a dry run could make none. */
    @Nullable
    Object write(BoundForm form) {
        Object target = form.target();
        List<BoundField> fields = new ArrayList<>(form.fields().size());
        for (int i = 0; i < form.fields().size(); i++) {
            BoundField field = form.fields().get(i);
            boolean hasRows = !field.rows().isEmpty() && !field.state().isConcealed();
            if (field.field().isMapped() && (field.is(Status.DIRTY) || hasRows) && !field.is(Status.UNSTORED_FILE)) {
                fields.add(field);
            } else if (hasRows && field.consistsOfRows()) {
                // Unmapped rows go nowhere, but they are checked like the others.
                rows(field);
            }
        }
        Object result =
                write(target == null ? null : mode.target(target), ResolvableType.forClass(form.type()), fields, 0);
        if (result != null) {
            mode.wrote(form, result);
        }
        return result;
    }

    /** The objects of a field's rows, each with its values written. */
    List<Object> rows(BoundField field) {
        List<Object> rows = new ArrayList<>();
        for (BoundForm row : field.rows()) {
            Object written = row.isIgnored() ? null : write(row);
            if (written != null) {
                rows.add(written);
            }
        }
        return rows;
    }

    private @Nullable Object write(@Nullable Object existing, ResolvableType type, List<BoundField> fields, int depth) {
        if (existing != null && !mode.mayChange(existing)) {
            return null;
        }
        Object holder = existing != null ? existing : create(type, fields, depth);
        List<Entry> entries = new ArrayList<>(fields.size());
        Map<String, List<BoundField>> nested = null;
        Map<?, ?> map = TypeCheck.MAP.matches(holder) ? (Map<?, ?>) holder : null;
        for (BoundField field : fields) {
            PropertyPath path = field.field().path();
            if (depth == 0 && map != null && !path.isNestedIn(map)) {
                addEntry(entries, path.text(), field);
            } else if (depth == path.steps().size() - 1) {
                addEntry(entries, path.steps().get(depth), field);
            } else {
                nested = nested != null ? nested : new LinkedHashMap<>();
                nested.computeIfAbsent(path.steps().get(depth), step -> new ArrayList<>())
                        .add(field);
            }
        }
        if (nested != null) {
            nested.forEach((step, inside) -> writeNested(holder, existing == null, type, step, inside, depth, entries));
        }
        if (map != null) {
            return ContainerWriter.put(map, entries, entry -> keyOf(map, type, entry), mode.undoLog());
        } else if (holder != null && MultiValues.isSeveral(holder)) {
            return ContainerWriter.set(holder, type, entries);
        }
        return beanWriter.write(holder, existing == null, type.toClass(), entries);
    }

    /** The map's own key for a step, or a new one of the class that its keys have. */
    private Object keyOf(Map<?, ?> map, ResolvableType type, Entry entry) {
        Object key = MapKeys.find(map, entry.step(), beans.persistence());
        if (key != null) {
            return key;
        }
        Class<?> declared = type.asMap().getGeneric(0).toClass();
        Object sample = map.isEmpty() ? null : map.keySet().iterator().next();
        Class<?> keyType = declared != Object.class || sample == null
                ? declared
                : sample instanceof Enum<?> constant
                        ? constant.getDeclaringClass()
                        : sample instanceof Number ? sample.getClass() : Object.class;
        try {
            return mode.value(
                    context.environment().parser().parse(entry.step(), Syntax.TEXT, keyType, context.request()),
                    keyType);
        } catch (InvalidInputException e) {
            if (declared == Object.class) {
                return entry.step();
            }
            throw entry.field()
                    .field()
                    .exceptions()
                    .cannotWrite(type.toClass(), "Name a key that is a " + keyType.getSimpleName());
        }
    }

    private void writeNested(
            @Nullable Object holder,
            boolean isNew,
            ResolvableType type,
            String step,
            List<BoundField> inside,
            int depth,
            List<Entry> entries) {
        Object child = child(holder, step);
        if (child != null || inside.stream().anyMatch(FormWriter::hasContent)) {
            // Whatever holds the child may have been copied without it.
            Object own = child == null || isNew ? child : mode.target(child);
            Object written = write(own, childType(holder, type, step), inside, depth + 1);
            // Read again, since the getter may return a copy each time.
            if (written != null && (written == own ? child : written) != child(holder, step)) {
                entries.add(new Entry(step, written, inside.get(0)));
            }
        }
    }

    private static boolean hasContent(BoundField field) {
        return !Values.isEmpty(field.value()) || (field.field().kind().repeatsFields() && field.is(Status.FILLED));
    }

    private void addEntry(List<Entry> entries, String step, BoundField field) {
        ValueType type = field.type();
        Object value = field.value();
        if (!field.consistsOfRows()) {
            boolean isCollection = type.isSeveral() && type.isDeclared();
            if (isCollection && value != null && !type.whole().isInstance(value)) {
                value = MultiValues.collect(MultiValues.items(value), type.whole(), type.item());
            }
            entries.add(new Entry(step, value == null ? null : mode.value(value, type.whole()), field));
            return;
        }
        List<Object> rows = rows(field);
        List<Object> before = field.rows().stream()
                .map(BoundForm::target)
                .filter(Objects::nonNull)
                .map(mode::target)
                .toList();
        boolean inPlace = !field.is(Status.DIRTY)
                && rows.size() == before.size()
                && IntStream.range(0, rows.size()).allMatch(i -> rows.get(i) == before.get(i));
        // A set must file a changed row under its new hash.
        if (!inPlace || (field.stored() instanceof Set<?> && field.isChanged())) {
            Object collected = MultiValues.collect(rows, type.whole(), type.item());
            if (losesRows(field, rows, collected)) {
                mode.refused(field, InputError.of("row.same"));
            }
            entries.add(new Entry(step, collected, field));
        }
    }

    /** A set merges rows that are equal. Nothing is lost only if they are values that were entered alike, and at most one is stored. */
    private static boolean losesRows(BoundField field, List<Object> rows, Object collected) {
        int kept = collected instanceof Set<?> set
                ? set.size()
                : field.stored() instanceof Set<?> ? new HashSet<>(rows).size() : rows.size();
        if (kept == rows.size()) {
            return false;
        }
        Stream<List<List<String>>> entered = field.rows().stream()
                .filter(row -> !row.isIgnored())
                .map(row ->
                        row.fields().stream().map(cell -> cell.state().texts()).toList());
        List<BoundForm> forms =
                field.rows().stream().filter(row -> !row.isIgnored()).toList();
        List<Object> stored = IntStream.range(0, Math.min(forms.size(), rows.size()))
                .filter(i -> forms.get(i).target() != null)
                .mapToObj(rows::get)
                .toList();
        return field.type().isEntity()
                || new HashSet<>(stored).size() < stored.size()
                || entered.distinct().count() > kept;
    }

    /** Null for a class whose constructor takes the values. */
    private @Nullable Object create(ResolvableType declared, List<BoundField> fields, int depth) {
        Class<?> type = declared.toClass();
        if (Map.class.isAssignableFrom(type)) {
            return CollectionFactory.createMap(
                    type, declared.asMap().getGeneric(0).toClass(), fields.size());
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
        return holder == null ? null : new PropertyPath("[" + step + "]", beans).read(holder, 1);
    }

    private ResolvableType childType(@Nullable Object holder, ResolvableType type, String step) {
        if (holder instanceof Map<?, ?>) {
            return type.asMap().getGeneric(1);
        } else if (holder != null && MultiValues.isSeveral(holder)) {
            return MultiValues.elementType(type);
        }
        Class<?> owner = holder == null
                ? type.toClass()
                : beans.persistence().unwrap(holder).getClass();
        return beans.get(owner, step).type();
    }
}

package io.github.formdiva.bind;

import io.github.formdiva.field.FieldSet;
import io.github.formdiva.field.FormField;
import io.github.formdiva.value.BoundedCache;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What is known about the fields of a form or row in one class. It is shared, and a race only costs a lookup. */
final class ClassPlan {

    private static final int MAX_SELECTIONS = 64;

    private final FieldSet fields;
    private final boolean flatBean;
    private final @Nullable ValueType[] types;
    private final BoundedCache<BitSet, Set<String>> selections = new BoundedCache<>(MAX_SELECTIONS);

    ClassPlan(FieldSet fields, Class<?> owner) {
        this.flatBean = !Map.class.isAssignableFrom(owner)
                && !Collection.class.isAssignableFrom(owner)
                && !owner.isArray()
                && fields.all().stream()
                        .allMatch(field ->
                                field.rows() == null && field.path().steps().equals(List.of(field.name())));
        this.fields = fields;
        this.types = new ValueType[fields.all().size()];
    }

    @Nullable
    ValueType type(FormField field) {
        return types[field.index()];
    }

    ValueType learn(FormField field, ValueType type) {
        types[field.index()] = type;
        return type;
    }

    /** The property names of the fields with these indexes: the very same set each time, which is quick to look up. */
    Set<String> names(BitSet indexes) {
        Set<String> known = selections.get(indexes);
        return known != null
                ? known
                : selections.put(
                        indexes,
                        indexes.stream()
                                .mapToObj(index ->
                                        fields.all().get(index).path().steps().get(0))
                                .collect(Collectors.toUnmodifiableSet()));
    }

    /** Whether each field is a property of the class itself, and none has rows. */
    boolean isFlatBean() {
        return flatBean;
    }
}

package io.github.formdiva.model.kind;

import io.github.formdiva.value.InputError;
import io.github.formdiva.value.MultiValues;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list of objects, with the same fields for each. */
final class RowsKind extends Kind {

    RowsKind(Definition definition) {
        super(definition, Holds.ROWS);
    }

    @Override
    public <R> R reader(Readers<R> readers) {
        return readers.rows();
    }

    @Override
    public List<Object> rows(Object value) {
        return MultiValues.items(value);
    }

    @Override
    public @Nullable Object valueForWidget(@Nullable Object value) {
        return value == null ? null : rows(value);
    }

    @Override
    public InputError requiredError() {
        return InputError.of("required.rows");
    }

    @Override
    @Nullable
    InputError checkCount(int count) {
        return items().check(count, isRequired());
    }

    /** The marker, and each row with its key. */
    @Override
    public long parameterCount(int options, long parametersInRow) {
        return 1 + items().expected() * (1 + parametersInRow);
    }
}

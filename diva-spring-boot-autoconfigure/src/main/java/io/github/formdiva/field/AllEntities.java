package io.github.formdiva.field;

import io.github.formdiva.ChoiceSource;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The source behind {@code choices: all}. */
record AllEntities(Class<?> type, String labelPath, Setup setup) implements ChoiceSource.Searchable {

    @Override
    public List<?> search(Context context, String text, int offset, int limit) {
        return setup.persistence().search(type, labelPath, text, offset, limit);
    }

    @Override
    public @Nullable Object find(Context context, String value) {
        return value.indexOf('\0') >= 0 ? null : setup.parser().entity(value, type, Visit.NONE::zone);
    }
}

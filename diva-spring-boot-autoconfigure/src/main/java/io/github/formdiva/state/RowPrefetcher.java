package io.github.formdiva.state;

import io.github.formdiva.model.FieldSet;
import io.github.formdiva.model.FormField;
import io.github.formdiva.value.bean.Prefetcher;
import java.util.List;

/** Loads what the fields of rows are about to read, for all rows at once. Lazy loading would take a query a row. */
final class RowPrefetcher {

    private RowPrefetcher() {}

    static void prefetch(FormContext context, FieldSet fields, List<Object> rows) {
        for (FormField field : fields.all()) {
            if (field.isMapped() && !context.isDenied(field)) {
                List<Object> reached = Prefetcher.along(
                        context.environment().beans(),
                        rows,
                        field.path().steps(),
                        field.options().value() != null);
                if (!reached.isEmpty()) {
                    prefetch(context, field.rowFields(), reached);
                }
            }
        }
    }

    /** The row's chosen entities are loaded only when a label is needed, and then all at once. */
    static void expectChoices(FormState row) {
        for (FormField field : row.fields().all()) {
            if (field.options().label() != null) {
                row.context().optionCache().expect(field, row.state(field).storedTexts());
            }
        }
    }
}

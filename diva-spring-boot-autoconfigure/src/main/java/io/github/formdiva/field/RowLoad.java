package io.github.formdiva.field;

import io.github.formdiva.Widget;
import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Mistakes;
import java.util.List;
import java.util.Locale;

/** What rows cost, counted in fields. Rows inside rows multiply, so a limit on each list would not be enough. */
public final class RowLoad {

    /** For the rows of a blank form, and for the new rows and list entries of one post. */
    public static final int MAX = 50_000;

    private static final int OPTIONS_A_FIELD = 10;

    private RowLoad() {}

    /** One row, without the rows inside it. */
    public static long ofRow(FieldSet row) {
        long load = 0;
        for (FormField field : row.all()) {
            load += 1 + (field.is(Widget.Trait.SEARCH) ? 0 : field.choices().size() / OPTIONS_A_FIELD);
        }
        return Math.max(load, 1);
    }

    /** Blank rows, each with those that {@code min} asks for inside it. Counting stops just past the limit. */
    public static long ofBlank(FieldSet row, int count) {
        if (count <= 0) {
            return 0;
        }
        long load = ofRow(row);
        for (FormField field : row.all()) {
            FieldSet inner = field.rows();
            load += inner == null ? 0 : ofBlank(inner, field.rules().minItems());
        }
        return Math.min(Math.min(load, MAX + 1) * count, MAX + 1);
    }

    /** A list without {@code min} counts with the one row that its button adds. */
    static void check(List<FormField> fields, Mistakes.Reporter report) {
        long load = 0;
        for (FormField field : fields) {
            FieldSet row = field.rows();
            load += row == null ? 0 : ofBlank(row, Math.max(1, field.rules().minItems()));
            if (load > MAX) {
                report.field(field.messageName())
                        .add(
                                field.place(Key.MIN),
                                String.format(Locale.ROOT, "The blank rows amount to more than %,d fields.", MAX),
                                "Lower 'min'. It multiplies with the fields of a row, and with 'min' of the rows inside.");
                return;
            }
        }
    }
}

package io.github.formdiva.model;

import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Mistakes;
import java.util.List;
import java.util.Locale;

/** Limits what rows cost, counted in fields. Rows inside rows multiply, so a limit on each list is not enough. */
public final class RowBudget {

    /** For the rows of a blank form, and for the new rows and list entries of one post. */
    public static final int MAX = 50_000;

    private static final int OPTIONS_A_FIELD = 10;

    private RowBudget() {}

    /** The cost of one row, without the rows inside it. */
    public static long ofRow(FieldSet row) {
        long cost = 0;
        for (FormField field : row.all()) {
            int options = field.kind().searchesOptions()
                    ? 0
                    : field.options().choices().size();
            cost += 1 + options / OPTIONS_A_FIELD;
        }
        return Math.max(cost, 1);
    }

    /** The cost of blank rows, each with those that {@code min} asks for inside it. It stops just past the limit. */
    public static long ofBlank(FieldSet row, int count) {
        if (count <= 0) {
            return 0;
        }
        long cost = ofRow(row);
        for (FormField field : row.all()) {
            cost += ofBlank(field.rowFields(), field.minRows());
        }
        return Math.min(Math.min(cost, MAX + 1) * count, MAX + 1);
    }

    /** A list without {@code min} counts with the one row that its button adds. */
    public static void check(List<FormField> fields, Mistakes.Reporter report) {
        long cost = 0;
        for (FormField field : fields) {
            cost += ofBlank(field.rowFields(), Math.max(field.kind().repeatsFields() ? 1 : 0, field.minRows()));
            if (cost > MAX) {
                String problem = String.format(Locale.ROOT, "The blank rows amount to more than %,d fields.", MAX);
                String fix = "Lower 'min'. It multiplies with the fields of a row, and with 'min' of the rows inside.";
                report.field(field.messageName()).add(field.place(Key.MIN), problem, fix);
                return;
            }
        }
    }
}

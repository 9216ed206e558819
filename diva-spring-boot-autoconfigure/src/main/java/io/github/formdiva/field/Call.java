package io.github.formdiva.field;

import io.github.formdiva.value.DisplayFormat;
import java.time.ZoneId;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One call to render or bind a form.
 *
 * @param values options that replace a field's own; a field inside rows is named {@code rows.field}
 */
public record Call(Form form, Texts texts, Visit visit, Map<String, ?> values, Supplier<ZoneId> zone) {

    public Call(Form form, Texts texts, Visit visit, @Nullable Map<String, ?> values) {
        this(form, texts, visit, values == null ? Map.of() : values, visit::zone);
    }

    /** A value as people read it. */
    public String display(Object value, String inputType) {
        if (value instanceof Boolean yes) {
            return texts.message(yes ? "yes" : "no");
        } else if (value instanceof Enum<?>) {
            return value.toString();
        }
        String localised = DisplayFormat.text(value, inputType, texts.locale(), zone);
        return localised != null ? localised : form.setup().format().text(value, inputType, zone);
    }

    public boolean replacesOptions(FormField field) {
        return !values.isEmpty() && values.get(field.messageName()) != null;
    }
}

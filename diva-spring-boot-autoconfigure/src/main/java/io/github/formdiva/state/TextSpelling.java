package io.github.formdiva.state;

import io.github.formdiva.model.FormEnvironment;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.kind.Kind;
import io.github.formdiva.value.AnnotatedFormat;
import io.github.formdiva.value.AnnotatedFormats;
import io.github.formdiva.value.TypeCheck;
import io.github.formdiva.value.bean.Property;
import io.github.formdiva.value.bean.PropertyPath;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a value is spelt for people, in their locale or its property's format, and where it stays plain. */
public final class TextSpelling {

    private TextSpelling() {}

    /** Whether people type the field's texts, and neither a browser's control nor an option spells them. */
    public static boolean isOpen(FormField field) {
        Kind kind = field.kind();
        return (kind.isFreeText() || (field.isMultiple() && !kind.hasOptions()))
                && !kind.syntax().isMeasured()
                && !field.isHidden()
                && kind.showsValue();
    }

    /** Whether a {@code show_when} names this text. Conditions compare texts, in the script too, so it stays plain. */
    public static boolean isNamed(FormField field, String text) {
        return !field.dependents().isEmpty()
                && field.dependents().stream()
                        .flatMap(other -> other.showWhen().all())
                        .anyMatch(condition -> condition.field().equals(field)
                                && !condition.syntax().isMeasured()
                                && condition.texts().contains(text));
    }

    /** The format of the property for items of this class, or null. */
    public static @Nullable AnnotatedFormat format(
            FormEnvironment environment, @Nullable Property property, Class<?> item) {
        return property == null
                ? null
                : environment.format().annotated().of(property.owner(), property.name(), item, environment.beans());
    }

    /** The text of one of the values that the data holds for the field, in its format; null for plain text. */
    static @Nullable String formatted(FormContext context, FormField field, Object data, Object item) {
        if (!isOpen(field)) {
            field.notePlainIn(data.getClass());
            return null;
        }
        FormEnvironment environment = context.environment();
        List<String> steps = field.path().steps();
        Object owner = steps.size() == 1 ? data : field.path().ownerIn(data);
        AnnotatedFormat format;
        if (owner == null || TypeCheck.MAP.matches(owner)) {
            PropertyPath.Destination model = field.model();
            format = format(environment, model == null ? null : model.property(), item.getClass());
        } else {
            Class<?> type = environment.persistence().unwrap(owner).getClass();
            AnnotatedFormats formats = environment.format().annotated();
            String name = steps.get(steps.size() - 1);
            if (steps.size() == 1 && type == data.getClass() && !formats.has(type, name, environment.beans())) {
                field.notePlainIn(type);
            }
            format = formats.of(type, name, item.getClass(), environment.beans());
        }
        if (format == null || (!field.dependents().isEmpty() && isNamed(field, context.format(field, item)))) {
            return null;
        }
        return format.text(item, context.request());
    }
}

package io.github.formdiva.model;

import io.github.formdiva.Theme;
import io.github.formdiva.definition.DeclaredForm;
import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Spelling;
import io.github.formdiva.error.FormAccessException;
import io.github.formdiva.error.UsageException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A checked form, with its model, its theme and the application's defaults applied.
 *
 * @param isOnce whether its pages carry a token, by which a repeated post is known
 * @param hasRules whether a field has {@code required_when}, {@code must} or {@code unique}
 * @param isMultipart whether it must be posted as {@code multipart/form-data}
 */
public record Form(
        DeclaredForm declared,
        FormEnvironment environment,
        FieldSet fields,
        @Nullable Steps steps,
        Theme theme,
        @Nullable Class<?> model,
        String labelClass,
        String inputClass,
        String idBase,
        boolean isGet,
        boolean isOnce,
        boolean isMultipart,
        boolean hasRules,
        boolean keepsPlaceholders,
        boolean isClosed,
        @Nullable List<String> access) {

    /** Whether {@code label_class} or {@code input_class} is given, even as the empty text. */
    public boolean replacesTheme(Key classes) {
        return declared.keys().has(classes) || environment.defaults().containsKey(classes);
    }

    public UsageException unknownField(String field) {
        String fix = Spelling.suggest(field, fields.byName().keySet());
        return new UsageException(
                "field.unknown", "The form [_1] has no field [_2]. " + fix.replace("[_", "[ _"), name(), field);
    }

    /** Whether the field's condition needs an answer that a later step asks for, and so waits for the end. */
    public boolean waitsForTheEnd(FormField field, Condition condition) {
        Steps all = steps;
        return all != null && condition.fields().anyMatch(other -> all.isLater(other, field));
    }

    /** Whether anything of it may outlive a request. */
    public boolean usesStore() {
        return isOnce || isMultipart;
    }

    public String name() {
        return declared.name();
    }

    /** Refuses a closed form, and a user whom {@code access} does not list. */
    public void admit(RequestContext request) {
        if (isClosed) {
            throw new FormAccessException("form.closed", "The form [_1] is closed", name());
        } else if (!request.admits(access)) {
            throw new FormAccessException("form.denied", "The form [_1] is not open to this user", name());
        }
    }
}

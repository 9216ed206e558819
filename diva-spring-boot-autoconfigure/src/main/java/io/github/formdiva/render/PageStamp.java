package io.github.formdiva.render;

import io.github.formdiva.html.Html;
import io.github.formdiva.model.FormField;
import io.github.formdiva.state.FieldState;
import io.github.formdiva.state.FormState;
import io.github.formdiva.value.bean.MissingPropertyException;
import io.github.formdiva.value.bean.PropertyMetadata;
import io.github.formdiva.value.bean.PropertyPath;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Keeps a browser from putting old typing into a page whose version or rows have changed. After Back it fetches the
 * page again and restores the visible controls, but not the hidden ones that say what they belong to.
 *
 * <p>{@code autocomplete="off"} would stop that, and autofill with it. But Chromium knows a form by the names of its
 * first two controls, so the form starts with one that is named after all its values, and is never posted.
 */
final class PageStamp {

    private static final long PRIME = 1_099_511_628_211L;

    private PageStamp() {}

    /** Empty for a form without a stored version or row. */
    static String markup(FormState form, boolean hasRows, Html html) {
        Object data = form.data();
        if (data == null || !((hasRows && showsStoredRow(form)) || showsVersion(form, data))) {
            return "";
        }
        return html.element("input")
                .attr("type", "hidden")
                .attr("name", "_diva-page-" + Long.toHexString(hash(form)))
                .flag("disabled", true)
                .toString();
    }

    private static boolean showsStoredRow(FormState form) {
        return form.fields().all().stream()
                .flatMap(field -> form.state(field).rows().stream())
                .anyMatch(row -> row.data() != null);
    }

    private static boolean showsVersion(FormState form, Object data) {
        List<FormField> hidden = form.fields().hidden();
        for (int i = 0; i < hidden.size(); i++) {
            FormField field = hidden.get(i);
            if (field.isMapped() && !form.state(field).storedTexts().isEmpty() && isVersion(field, form, data)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isVersion(FormField field, FormState form, Object data) {
        PropertyPath.Destination property = field.model();
        try {
            if (property == null && !(data instanceof Map<?, ?>)) {
                property = field.path()
                        .resolve(form.context()
                                .environment()
                                .persistence()
                                .unwrap(data)
                                .getClass());
            }
        } catch (MissingPropertyException onlyInSubclass) {
            return false;
        }
        return property != null && property.metadata().identity() == PropertyMetadata.Identity.VERSION;
    }

    /** Only of what the page shows anyway. */
    private static long hash(FormState form) {
        long hash = Objects.hashCode(form.rowKey());
        for (FormField field : form.fields().all()) {
            FieldState state = form.state(field);
            if (!state.isDenied()) {
                hash = hash * PRIME + (field.kind().showsValue() ? state.texts().hashCode() : 0);
                for (FormState row : state.rows()) {
                    hash = hash * PRIME + hash(row);
                }
            }
        }
        return hash;
    }
}

package io.github.formdiva.render;

import io.github.formdiva.definition.Key;
import io.github.formdiva.i18n.FormTexts;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.WireNames;
import io.github.formdiva.model.rule.FileSizes;
import io.github.formdiva.render.markup.FileLabels;
import io.github.formdiva.render.markup.PageSettings;
import io.github.formdiva.state.FieldState;
import io.github.formdiva.state.FormContext;
import io.github.formdiva.state.FormState;
import io.github.formdiva.value.InputError;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.springframework.util.unit.DataSize;

/** What a file field's markup needs from the data and the request. */
final class FilePreparer {

    private FilePreparer() {}

    static FieldState prepare(FormField field, FormState form, PageSettings settings) {
        FieldState state = form.state(field);
        String stored = state.has(FieldState.Flag.SECRET_STORED) ? FileLabels.stored(field, form, settings.html()) : "";
        return settings.isDisplay()
                ? state.withMarkup(displayed(field, state, stored, settings))
                : state.withMarkup(stored).withParts(checks(field, form.context()));
    }

    /** A review shows what saving would leave. */
    private static String displayed(FormField field, FieldState state, String stored, PageSettings settings) {
        FormTexts texts = settings.texts();
        if (!state.details().files().isEmpty()) {
            return settings.html()
                    .escapeText(state.details().files().stream()
                            .map(file -> FileLabels.of(file, texts.locale()))
                            .collect(Collectors.joining(", ")));
        }
        boolean isStored = state.has(FieldState.Flag.SECRET_STORED);
        if (isStored && state.details().parts().containsKey(WireNames.REMOVE)) {
            return settings.html().escapeText(texts.message("file.remove"));
        }
        return !stored.isEmpty()
                ? stored
                : settings.html()
                        .escapeText(Objects.requireNonNullElse(field.kind().display("", isStored, texts), ""));
    }

    /** The limits that the script checks, with the words that the server would answer. */
    private static Map<String, String> checks(FormField field, FormContext context) {
        Long container = context.request().maxFileSize();
        if (container == null) {
            return Map.of();
        }
        FormTexts texts = context.texts();
        long total = context.request().maxRequestSize();
        Map<String, String> checks = new HashMap<>();
        checks.put("file", texts.message("error-prefix"));
        java.util.stream.LongStream.of(field.kind().maxFileSize(), container, total)
                .filter(limit -> limit > 0)
                .min()
                .ifPresent(limit -> {
                    checks.put("max-size", Long.toString(limit));
                    checks.put(
                            "too-large",
                            texts.error(field, InputError.of("size", FileSizes.format(DataSize.ofBytes(limit)))));
                });
        if (total > 0) {
            checks.put("max-total", Long.toString(total));
            checks.put("too-much", texts.message("file.total", FileSizes.format(DataSize.ofBytes(total))));
        }
        List<String> accept = field.keys().names(Key.ACCEPT);
        if (accept != null) {
            checks.put("wrong-type", texts.error(field, InputError.of("accept", String.join(", ", accept))));
        }
        return checks;
    }
}

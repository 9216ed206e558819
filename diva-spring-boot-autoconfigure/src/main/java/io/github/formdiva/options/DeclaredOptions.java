package io.github.formdiva.options;

import io.github.formdiva.i18n.FormTexts;
import io.github.formdiva.model.FormEnvironment;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.RequestContext;
import io.github.formdiva.value.TimeZoneSource;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The options that one form's definition and model give, labelled in one language. */
public final class DeclaredOptions {

    final FormEnvironment environment;
    final FormTexts texts;
    private final Map<FormField, OptionSet> byField = new ConcurrentHashMap<>();

    public DeclaredOptions(FormEnvironment environment, FormTexts texts) {
        this.environment = environment;
        this.texts = texts;
    }

    /** The very same list each time, by which a widget knows that its compiled markup fits. */
    public OptionSet of(FormField field) {
        OptionSet known = byField.get(field);
        return known != null ? known : byField.computeIfAbsent(field, this::read);
    }

    private OptionSet read(FormField field) {
        return new OptionReader(field, this, RequestContext.NONE)
                .read(field.options().choices());
    }

    /** The text of one value. Where the declared options apply, it is spelt as its option is. */
    public String text(FormField field, Object option, boolean apply, TimeZoneSource zone) {
        Object item = field.options().wireValue(option);
        String text = environment.format().text(item, field.kind().syntax(), zone);
        return apply && OptionMatch.hasSpellings(item) ? OptionMatch.among(of(field), item, text) : text;
    }
}

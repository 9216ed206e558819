package io.github.formdiva.field;

import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Lineage;
import io.github.formdiva.value.BoundedCache;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One form's texts in one locale, each looked up once. */
public final class Texts {

    private static final int MAX_TEXTS = 20_000;

    private final Setup setup;
    private final Lineage lineage;
    private final @Nullable Locale locale;
    private final BoundedCache<Lookup, Optional<String>> found = new BoundedCache<>(MAX_TEXTS);
    private final BoundedCache<Lookup, ErrorText> errors = new BoundedCache<>(MAX_TEXTS);
    private final Map<FormField, Options> options = new ConcurrentHashMap<>();

    private record ErrorText(String template, String label) {}

    private record Lookup(@Nullable FormField field, String kind, String name) {}

    /** A null locale gives the definition's texts, and Diva's messages in English. */
    public Texts(Form form, @Nullable Locale locale) {
        this.setup = form.setup();
        this.lineage = form.declared().lineage();
        this.locale = locale;
    }

    public Locale locale() {
        return locale != null ? locale : Locale.ENGLISH;
    }

    /** The message for one of a field's keys, or null. */
    public @Nullable String find(FormField field, String key) {
        return find(field, "", key);
    }

    @Nullable
    String optionLabel(FormField field, String value) {
        return find(field, "options.", value);
    }

    @Nullable
    String groupLabel(FormField field, String group) {
        return find(field, "groups.", group);
    }

    private @Nullable String find(@Nullable FormField field, String kind, String name) {
        return locale == null
                ? null
                : found.get(new Lookup(field, kind, name), this::lookUp).orElse(null);
    }

    private Optional<String> lookUp(Lookup lookup) {
        String tail = lookup.kind() + lookup.name();
        FormField field = lookup.field();
        if (field == null) {
            return Optional.ofNullable(setup.messages().find(tail, locale()));
        }
        return Stream.concat(lineage.names(), Stream.of("fields"))
                .map(form -> setup.messages().find("diva." + form + "." + field.messageName() + "." + tail, locale()))
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** The message for a key, or else the definition's text. */
    public @Nullable String translated(FormField field, String key) {
        String message = find(field, key);
        return message != null ? message : field.text(key);
    }

    public String label(FormField field) {
        return Objects.requireNonNullElse(find(field, "label"), field.label());
    }

    /** The message {@code diva.<code>}: the application's, else Diva's, else the code itself. */
    public String message(String code, Object... args) {
        return Messages.fill(template("diva.", code, code), List.of(args), locale());
    }

    private String template(String kind, String code, String otherwise) {
        String template = find(null, kind, code);
        return template != null
                ? template
                : Objects.requireNonNullElse(setup.messages().own(kind + code, locale()), otherwise);
    }

    /**
     * The text of one of Diva's errors. A field's own message for the code wins, and a code such as
     * {@code required.choice} is also found in the application's messages as {@code required}.
     */
    public String error(@Nullable FormField field, String code, List<Object> args) {
        if (field == null) {
            return message("error." + code, args.toArray());
        }
        ErrorText text = errors.get(new Lookup(field, "error.", code), key -> errorText(field, code));
        if (text.template().isEmpty()) {
            return error(field, "invalid", List.of());
        }
        List<Object> all = new ArrayList<>(args.size() + 1);
        all.add(text.label());
        all.addAll(args);
        return Messages.fill(text.template(), all, locale());
    }

    private ErrorText errorText(FormField field, String code) {
        String kind = code.startsWith("required.") ? "required" : code;
        String template = find(field, "error.", kind);
        if (template == null && find(null, "diva.error.", code) == null) {
            template = find(null, "diva.error.", kind);
        }
        if (template == null) {
            template = template("diva.error.", code, "");
        }
        return new ErrorText(template, label(field));
    }

    /** The application's message under the first of the codes that has one, or null. */
    public @Nullable String firstOf(String[] codes) {
        for (String code : codes) {
            String message = find(null, "", code);
            if (message != null) {
                return message;
            }
        }
        return null;
    }

    /** The options that the definition or the model gives. */
    public Options options(FormField field) {
        Options known = options.get(field);
        if (known == null) {
            Options made = new OptionReader(field, setup, this, Visit.NONE)
                    .read(field.choices())
                    .indexed();
            known = Objects.requireNonNullElse(options.putIfAbsent(field, made), made);
        }
        return known;
    }

    /** The comment as plain text, or null. */
    public @Nullable String comment(FormField field) {
        String comment = translated(field, "comment");
        String markup = field.keys().text(Key.COMMENT_HTML);
        return comment != null || markup == null ? comment : FieldResolver.withoutTags(markup);
    }
}

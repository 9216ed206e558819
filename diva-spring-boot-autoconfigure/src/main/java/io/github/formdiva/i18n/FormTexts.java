package io.github.formdiva.i18n;

import io.github.formdiva.definition.Lineage;
import io.github.formdiva.definition.Spelling;
import io.github.formdiva.value.BoundedCache;
import io.github.formdiva.value.InputError;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One form's labels and messages in one locale, each looked up once. */
public final class FormTexts {

    private static final int MAX_TEXTS = 20_000;
    private static final String OPTIONS = "options.";
    private static final Pattern TRAILING_COLON = Pattern.compile("\\h?[:\\uff1a]\\h?$");

    /** A code that only refines a rule, such as {@code min.date}. Others, such as {@code maxlength.cut}, say more. */
    private static final Pattern REFINED_RULE =
            Pattern.compile("^(required|min|max|step|past|future|must|unique)\\..*");

    private final Messages messages;
    private final Lineage lineage;
    private final @Nullable Locale locale;
    private final BoundedCache<Lookup, Optional<String>> found = new BoundedCache<>(MAX_TEXTS, this::lookUp);
    private final BoundedCache<Lookup, ErrorText> errors = new BoundedCache<>(MAX_TEXTS, this::lookUpError);
    private final BoundedCache<String, MessageTemplate> templates = new BoundedCache<>(MAX_TEXTS, MessageTemplate::new);
    private final BoundedCache<Translatable, String> labels = new BoundedCache<>(MAX_TEXTS, this::lookUpLabel);
    private final BoundedCache<String, Optional<String>> byCode =
            new BoundedCache<>(MAX_TEXTS, code -> lookUp(new Lookup(null, "", code)));

    /** The template is null for a code that has no message. The title is one more argument. */
    private record ErrorText(
            @Nullable MessageTemplate template,
            Locale language,
            String label,
            @Nullable String title) {}

    /** What a field must tell for its texts to be found. */
    public interface Translatable {

        /** The name in message keys: {@code rows.field} inside rows. */
        String messageName();

        /** The definition's label, or one made from the name. */
        String label();

        String name();

        @Nullable
        String labelKey();

        /** The definition's text for a key. */
        @Nullable
        String text(String key);

        /** The end of the keys of messages that suit this field better: {@code date} for {@code past.date}. */
        @Nullable
        String errorVariant();

        /** The attribute {@code title}, which in HTML describes the pattern. */
        @Nullable
        String title();

        /** The text that the key {@code errors} has for exactly this code. */
        @Nullable
        String errorText(String code);
    }

    /** The key is {@code start + name}, after the form's and field's name where there is a field. */
    private record Lookup(@Nullable Translatable field, String start, String name) {}

    /** A null locale gives the definition's texts, and Diva's messages in English. */
    public FormTexts(Messages messages, Lineage lineage, @Nullable Locale locale) {
        this.messages = messages;
        this.lineage = lineage;
        this.locale = locale;
    }

    public Locale locale() {
        return locale != null ? locale : Locale.ENGLISH;
    }

    public boolean isRightToLeft() {
        return messages.isRightToLeft(locale());
    }

    /** The application's message for one of a field's keys, or null. */
    public @Nullable String find(Translatable field, String key) {
        return find(field, "", key);
    }

    public @Nullable String optionLabel(Translatable field, String value) {
        return find(field, OPTIONS, value);
    }

    public @Nullable String groupLabel(Translatable field, String group) {
        return find(field, "groups.", group);
    }

    private @Nullable String find(@Nullable Translatable field, String start, String name) {
        return locale == null ? null : found.get(new Lookup(field, start, name)).orElse(null);
    }

    private Optional<String> lookUp(Lookup lookup) {
        String tail = lookup.start() + lookup.name();
        Translatable field = lookup.field();
        if (field == null) {
            return Optional.ofNullable(messages.find(tail, locale()));
        }
        return keys(field, tail)
                .map(key -> messages.find(key, locale()))
                .filter(Objects::nonNull)
                .findFirst();
    }

    private Stream<String> keys(Translatable field, String tail) {
        Stream<String> own = Stream.concat(lineage.names(), Stream.of("fields"))
                .map(form -> "diva." + form + "." + field.messageName() + "." + tail);
        boolean isOption = tail.startsWith(OPTIONS);
        if (!isOption && !tail.equals("label")) {
            return own;
        }
        String end = isOption ? "." + tail.substring(OPTIONS.length()) : "";
        // Inside rows, the field's own name comes after the one with its rows before it.
        Stream<String> patterned = Stream.of(field.messageName(), field.name())
                .flatMap(this::patterned)
                .distinct();
        return Stream.of(
                        Stream.ofNullable(field.labelKey()).map(key -> key + end), own, patterned.map(key -> key + end))
                .flatMap(Function.identity());
    }

    private Stream<String> patterned(String name) {
        return messages.labelKeys().stream()
                .flatMap(pattern -> lineage.names()
                        .map(form -> pattern.replace("{form}", form).replace("{field}", name)));
    }

    /** Whether the application's Spring codes and the validator may give an error its text, in place of Diva. */
    public boolean borrowsText(@Nullable Translatable field, String code) {
        String general = InputError.publicCode(code);
        return locale != null
                && Messages.prefersSpringCodes(locale)
                && (field == null || (find(field, "error.", general) == null && declaredError(field, code) == null))
                && find(null, "diva.error.", code) == null
                && find(null, "diva.error.", general) == null;
    }

    /** Whether Diva has a text for this error in the form's own language. */
    public boolean hasOwnText(InputError error) {
        return error.message() == null
                && messages.speaks(locale())
                && messages.own("diva.error." + error.code(), locale()) != null;
    }

    /** Whether the application's untranslated messages are in this language. */
    public boolean isMainLanguage() {
        return messages.isMainLanguage(locale());
    }

    /** Whether the application has texts in this language, and does not just fall back on its base file. */
    public boolean isTranslated(Stream<? extends Translatable> fields, String[] codes) {
        return messages.isOffered().test(locale())
                || Stream.concat(Stream.of(codes), fields.flatMap(field -> keys(field, "label")))
                        .anyMatch(this::isTranslated);
    }

    /** Whether the message that {@link #firstOf} finds is in this language. */
    public boolean isTranslated(String[] codes) {
        return Stream.of(codes)
                .filter(code -> find(null, "", code) != null)
                .limit(1)
                .anyMatch(this::isTranslated);
    }

    private boolean isTranslated(String key) {
        String text = find(null, "", key);
        return text != null && !text.equals(messages.find(key, Locale.ENGLISH));
    }

    /** The message for a key, or else the definition's text. */
    public @Nullable String translated(Translatable field, String key) {
        String message = find(field, key);
        return message != null ? message : field.text(key);
    }

    public String label(Translatable field) {
        return labels.get(field);
    }

    private String lookUpLabel(Translatable field) {
        return Objects.requireNonNullElse(find(field, "label"), field.label());
    }

    /** Diva's messages quote a label, and its colon does not belong inside the quotes. */
    public String quotedLabel(Translatable field) {
        return TRAILING_COLON.matcher(label(field)).replaceFirst("");
    }

    /** The label for a property that is no field. */
    public String propertyLabel(String path) {
        String name = path.replaceAll("\\[[^]]*]", "");
        String[] keys = Stream.of(name, name.substring(name.lastIndexOf('.') + 1))
                .flatMap(this::patterned)
                .toArray(String[]::new);
        return Objects.requireNonNullElse(firstOf(keys), Spelling.humanise(name));
    }

    /** A validator's "must not be blank" makes sense beside its field, but elsewhere it needs the label. */
    public static String withLabel(String label, String error) {
        return labelBefore(label, error) + error;
    }

    /** What {@link #withLabel} adds. */
    public static String labelBefore(String label, String error) {
        boolean isFragment = !error.isEmpty() && Character.isLowerCase(error.charAt(0));
        if (!isFragment) {
            return "";
        }
        boolean hasColon = label.indexOf(':') >= 0 || label.indexOf('\uff1a') >= 0;
        return (hasColon ? TRAILING_COLON.matcher(label).replaceFirst("") : label) + ": ";
    }

    /** The message {@code diva.<code>}: the application's, else Diva's, else the code itself. */
    public String message(String code, Object... args) {
        String applications = find(null, "diva.", code);
        if (applications != null) {
            return fill(applications, List.of(args));
        }
        String own = Objects.requireNonNullElse(messages.own("diva." + code, locale()), code);
        return templates.get(own).fill(List.of(args), messages.ownLanguage(locale()));
    }

    public String fill(String template, List<?> args) {
        return templates.get(template).fill(args, locale());
    }

    /**
     * The text of one of Diva's errors. A field's own message for the code wins, and a code such as
     * {@code required.choice} is also found in the application's messages as {@code required}.
     */
    public String error(@Nullable Translatable field, InputError error) {
        String code = error.code();
        if (field == null) {
            return message("error." + code, error.args().toArray());
        }
        ErrorText text = errors.get(new Lookup(field, "error.", code));
        MessageTemplate template = text.template();
        if (template == null) {
            return error(field, InputError.INVALID);
        }
        List<Object> args = new ArrayList<>(error.args().size() + 1);
        args.add(text.label());
        error.args().forEach(args::add);
        if (text.title() != null) {
            args.add(text.title());
        }
        return template.fill(args, text.language());
    }

    private ErrorText lookUpError(Lookup lookup) {
        Translatable field = Objects.requireNonNull(lookup.field());
        String code = lookup.name();
        String general = InputError.publicCode(code);
        String title = code.equals("pattern") ? title(field) : null;
        String variant = title != null ? "title" : field.errorVariant();
        String special = variant == null ? code : code + "." + variant;
        String applications = declaredError(field, code);
        applications = applications != null ? applications : find(field, "error.", general);
        for (String key : List.of(special, code, general)) {
            applications = applications != null ? applications : find(null, "diva.error.", key);
        }
        if (applications != null) {
            return new ErrorText(
                    applications.isEmpty() ? null : templates.get(applications), locale(), label(field), title);
        }
        String own = messages.own("diva.error." + special, locale());
        own = own != null ? own : messages.own("diva.error." + code, locale());
        String label = quotedLabel(field);
        return new ErrorText(own == null ? null : templates.get(own), messages.ownLanguage(locale()), label, title);
    }

    /** The template that the key {@code errors} gives a code, or the field's own message in its place; or null. */
    public @Nullable String declaredError(Translatable field, String code) {
        String rule = code.indexOf('.') < 0 ? code : REFINED_RULE.matcher(code).replaceFirst("$1");
        String general = InputError.publicCode(code);
        String declared = field.errorText(code);
        declared = declared != null ? declared : field.errorText(general);
        declared = declared != null ? declared : field.errorText(rule);
        if (declared == null) {
            return null;
        }
        String message = find(field, "error.", code);
        message = message != null ? message : find(field, "error.", general);
        message = message != null ? message : find(field, "error.", rule);
        return message != null ? message : declared;
    }

    /** What the field's pattern asks for, or null. */
    public @Nullable String title(Translatable field) {
        String title = find(field, "title");
        title = title != null ? title : field.title();
        return title == null || title.isBlank() ? null : title;
    }

    /** The application's message under the first of the codes that has one, or null. */
    public @Nullable String firstOf(String[] codes) {
        for (String code : codes) {
            String message = locale == null ? null : byCode.get(code).orElse(null);
            if (message != null) {
                return message;
            }
        }
        return null;
    }
}

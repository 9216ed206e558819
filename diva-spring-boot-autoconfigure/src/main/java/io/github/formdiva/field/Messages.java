package io.github.formdiva.field;

import io.github.formdiva.value.PropertyPath;
import io.github.formdiva.value.WireText;
import java.text.MessageFormat;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;

/** The application's messages, and Diva's own behind them. */
public final class Messages {

    private static final String BUNDLE = "io.github.formdiva.messages";
    private static final Set<String> TRANSLATED = Set.of("de", "es", "fr");
    private static final Pattern FORMATTED = Pattern.compile("\\{\\d+\\s*,");
    private static final Pattern LONE_APOSTROPHE = Pattern.compile("(?<!')'(?!')");

    private final Supplier<@Nullable MessageSource> source;
    private final Locale defaultLocale;
    private final Supplier<Duration> lifetime;

    /**
     * Both suppliers are asked late, since the beans behind them may inject forms.
     *
     * @param defaultLocale for a request in a language that Diva has no messages for
     * @param lifetime how long looked-up texts are kept
     */
    public Messages(Supplier<@Nullable MessageSource> source, Locale defaultLocale, Supplier<Duration> lifetime) {
        this.source = source;
        this.defaultLocale = defaultLocale;
        this.lifetime = lifetime;
    }

    public static Messages builtIn() {
        return new Messages(() -> null, Locale.ENGLISH, () -> Duration.ofDays(1));
    }

    public Duration lifetime() {
        return lifetime.get();
    }

    /** The application's message, unfilled, or null. */
    public @Nullable String find(String key, Locale locale) {
        MessageSource messages = source.get();
        String text = messages == null ? null : messages.getMessage(key, null, null, locale);
        // With use-code-as-default-message, a missing key comes back as itself.
        return key.equals(text) ? null : text;
    }

    /** Diva's own message, unfilled, or null. */
    public @Nullable String own(String key, Locale locale) {
        Locale language = ownLanguage(locale);
        // Asking only for bundles that exist keeps the JVM's own locale out of it.
        ResourceBundle bundle =
                ResourceBundle.getBundle(BUNDLE, language.equals(Locale.ENGLISH) ? Locale.ROOT : language);
        return bundle.containsKey(key) ? bundle.getString(key) : null;
    }

    /** The language in which {@link #own} answers. */
    public Locale ownLanguage(Locale locale) {
        boolean known = TRANSLATED.contains(locale.getLanguage())
                || locale.getLanguage().equals("en");
        String language = (known ? locale : defaultLocale).getLanguage();
        return TRANSLATED.contains(language) ? Locale.forLanguageTag(language) : Locale.ENGLISH;
    }

    /** Fills {@code [_1]} and {@code {0}}. An apostrophe survives, whether it is doubled or not. */
    public static String fill(String template, List<?> args, Locale locale) {
        int brace = template.indexOf('{');
        if (template.indexOf('[') < 0 && template.indexOf('\'') < 0) {
            String filled = brace < 0 ? template : withDigits(template, brace, args);
            if (filled != null) {
                return filled;
            }
        }
        return FORMATTED.matcher(template).find() ? formatted(template, args, locale) : substituted(template, args);
    }

    /** Nearly every message has only {@code {0}} to {@code {9}}, which need no parser. Null for any other. */
    private static @Nullable String withDigits(String template, int first, List<?> args) {
        StringBuilder out = new StringBuilder(template.length() + 24);
        int copied = 0;
        for (int at = first; at >= 0; at = template.indexOf('{', copied)) {
            int index = template.startsWith("}", at + 2) ? template.charAt(at + 1) - '0' : -1;
            if (index < 0 || index >= Math.min(args.size(), 10)) {
                return null;
            }
            out.append(template.substring(copied, at)).append(args.get(index));
            copied = at + 3;
        }
        return out.append(template.substring(copied)).toString();
    }

    private static String substituted(String template, List<?> args) {
        String plain = template.replace("''", "'");
        StringBuilder out = new StringBuilder(plain.length() + 16);
        int copied = 0;
        for (int at = 0; at < plain.length(); at++) {
            boolean isOurs = plain.charAt(at) == '[' && plain.startsWith("_", at + 1);
            int end = isOurs ? plain.indexOf(']', at) : plain.charAt(at) == '{' ? plain.indexOf('}', at) : -1;
            int index = end < 0
                    ? -1
                    : PropertyPath.position(plain.substring(at + (isOurs ? 2 : 1), end)) - (isOurs ? 1 : 0);
            if (index >= 0 && index < args.size()) {
                out.append(plain, copied, at).append(args.get(index));
                copied = end + 1;
            }
        }
        return out.append(plain, copied, plain.length()).toString();
    }

    /** For formats such as {@code {1,choice,...}}, which want numbers. */
    private static String formatted(String template, List<?> args, Locale locale) {
        List<String> indexes =
                IntStream.range(0, args.size()).mapToObj(i -> "{" + i + "}").toList();
        String pattern = LONE_APOSTROPHE.matcher(substituted(template, indexes)).replaceAll("''");
        Object[] typed = args.stream()
                .map(arg -> arg instanceof String text ? Objects.requireNonNullElse(WireText.number(text), arg) : arg)
                .toArray();
        try {
            return new MessageFormat(pattern, locale).format(typed);
        } catch (IllegalArgumentException e) {
            return substituted(template, args);
        }
    }
}

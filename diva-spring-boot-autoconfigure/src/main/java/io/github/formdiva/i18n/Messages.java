package io.github.formdiva.i18n;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;

/**
 * The application's messages, and Diva's own behind them. The suppliers are lazy, since their beans may inject forms.
 *
 * @param defaultLocale for a request in a language that Diva has no messages for
 * @param cacheDuration how long looked-up texts are kept
 * @param labelKeys the patterns of {@code diva.label-keys}
 * @param listed the languages of {@code diva.languages}
 * @param isOffered whether the application's settings or files show that it is written in a language
 */
public record Messages(
        Supplier<@Nullable MessageSource> source,
        Locale defaultLocale,
        Supplier<Duration> cacheDuration,
        List<String> labelKeys,
        List<Locale> listed,
        Predicate<Locale> isOffered) {

    private static final String BUNDLE = "io.github.formdiva.messages";

    public static Messages builtIn() {
        return new Messages(
                () -> null, Locale.ENGLISH, () -> Duration.ofDays(1), List.of(), List.of(), locale -> false);
    }

    public Duration lifetime() {
        return cacheDuration.get();
    }

    /** The application's message, unfilled, or null. */
    public @Nullable String find(String key, Locale locale) {
        MessageSource messages = source.get();
        String text = messages == null ? null : messages.getMessage(key, null, null, locale);
        // With use-code-as-default-message, a missing key comes back as itself.
        return key.equals(text) ? null : text;
    }

    /** Whether the application's texts for Spring's error codes go before Diva's own. */
    static boolean prefersSpringCodes(Locale locale) {
        return !Languages.FIRST.contains(locale.getLanguage());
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
        return speaks(locale)
                ? Languages.ofFile(locale)
                : speaks(defaultLocale) ? Languages.ofFile(defaultLocale) : Locale.ENGLISH;
    }

    /** Whether Diva has this language, and may use it in this application. */
    boolean speaks(Locale locale) {
        String code = Languages.code(locale);
        return Languages.FIRST.contains(code)
                || (Languages.ON_REQUEST.contains(code)
                        && listed.stream().map(Languages::code).anyMatch(code::equals));
    }

    /** Whether the application's base file of messages is taken to be in this language. */
    boolean isMainLanguage(Locale locale) {
        Locale main = listed.size() == 1 ? listed.get(0) : defaultLocale;
        return main.getLanguage().equals(locale.getLanguage());
    }

    /** An application that lacks the language answers in another, whatever the browser asks for. */
    public boolean isRightToLeft(Locale locale) {
        return Languages.isRightToLeft(locale) && isOffered.test(locale);
    }
}

package io.github.formdiva.i18n;

import java.util.Locale;
import java.util.Set;

/** The languages that Diva's own messages come in. */
public final class Languages {

    /** Used without being asked for, and before the application's Spring codes. A later one must not join them. */
    static final Set<String> FIRST = Set.of("de", "en", "es", "fr");

    /** Used only where {@code diva.languages} lists them, so that an English form is never half translated. */
    static final Set<String> ON_REQUEST =
            Set.of("ar", "cs", "fa", "hi", "id", "it", "ja", "ko", "nl", "pl", "pt", "ru", "sv", "tr", "uk", "zh");

    private static final Set<String> RIGHT_TO_LEFT =
            Set.of("ar", "ckb", "dv", "fa", "he", "ps", "sd", "ug", "ur", "yi");
    private static final Set<String> TRADITIONAL_REGIONS = Set.of("HK", "MO", "TW");

    private Languages() {}

    /** The language's present code. A JVM can be set to give the withdrawn ones. */
    static String code(Locale locale) {
        return switch (locale.getLanguage()) {
            case "in" -> "id";
            case "iw" -> "he";
            case "ji" -> "yi";
            default -> locale.getLanguage();
        };
    }

    /** The locale of the file that serves this one. Only Chinese has two. */
    public static Locale ofFile(Locale locale) {
        String code = code(locale);
        boolean isTraditional = locale.getScript().isEmpty()
                ? TRADITIONAL_REGIONS.contains(locale.getCountry())
                : locale.getScript().equals("Hant");
        return Locale.forLanguageTag(code.equals("zh") && isTraditional ? "zh-Hant" : code);
    }

    static boolean isRightToLeft(Locale locale) {
        return RIGHT_TO_LEFT.contains(code(locale));
    }
}

package io.github.formdiva.i18n;

import java.util.Locale;

/** Which form of a word follows a whole number, under the names that Unicode CLDR gives the forms. */
final class PluralRules {
    private PluralRules() {}

    /** A language that is not listed counts as English does. That also serves those with one form for all. */
    static String form(long n, Locale locale) {
        long units = n % 10;
        long lastTwo = n % 100;
        boolean isTeen = lastTwo >= 11 && lastTwo <= 19;
        boolean endsInOne = units == 1 && !isTeen;
        boolean endsInFew = units >= 2 && units <= 4 && !isTeen;
        return switch (locale.getLanguage()) {
            case "fr", "hi", "bn", "fa" -> n <= 1 ? "one" : "other";
            case "pt" -> n == 1 || (n == 0 && !locale.getCountry().equals("PT")) ? "one" : "other";
            case "is", "mk" -> endsInOne ? "one" : "other";
            case "ru", "uk", "be" -> endsInOne ? "one" : endsInFew ? "few" : "many";
            case "bs", "hr", "sr" -> endsInOne ? "one" : endsInFew ? "few" : "other";
            case "pl" -> n == 1 ? "one" : endsInFew ? "few" : "many";
            case "cs", "sk" -> n == 1 ? "one" : n >= 2 && n <= 4 ? "few" : "other";
            case "sl" -> lastTwo == 1 ? "one" : lastTwo == 2 ? "two" : lastTwo == 3 || lastTwo == 4 ? "few" : "other";
            case "lt" -> endsInOne ? "one" : units >= 2 && !isTeen ? "few" : "other";
            case "lv" -> endsInOne ? "one" : units == 0 || isTeen ? "zero" : "other";
            case "ro" -> n == 1 ? "one" : n == 0 || (lastTwo >= 1 && lastTwo <= 19) ? "few" : "other";
            case "he" -> n == 1 ? "one" : n == 2 ? "two" : "other";
            case "ar" -> arabic(n, lastTwo);
            default -> n == 1 ? "one" : "other";
        };
    }

    private static String arabic(long n, long lastTwo) {
        if (n <= 2) {
            return n == 0 ? "zero" : n == 1 ? "one" : "two";
        }
        return lastTwo >= 11 ? "many" : lastTwo >= 3 ? "few" : "other";
    }
}

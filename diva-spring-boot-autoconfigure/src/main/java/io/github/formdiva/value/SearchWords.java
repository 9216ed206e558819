package io.github.formdiva.value;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;

/** The words of a search. Each must occur in a label, in any order. */
public final class SearchWords {

    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    private SearchWords() {}

    public static List<String> of(String text) {
        return SPACES.splitAsStream(composed(text))
                .filter(word -> !word.isEmpty())
                .distinct()
                .toList();
    }

    /** An accented letter can be one character or two, depending on where it was typed. */
    public static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    public static String decomposed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD);
    }
}

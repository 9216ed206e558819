package io.github.formdiva.html;

import java.util.Arrays;

/** All HTML and XML escaping. It runs for every value rendered, so clean text costs only a scan. */
final class Escaper {

    // The tables cover all of Latin-1, so that such text needs no further range check.
    private static final boolean[] HTML_SPECIALS = specials("\0\r\"&'<>", 0);
    private static final boolean[] XML_SPECIALS = specials("\"&'<>", ' ');

    private static final String REPLACEMENT_CHARACTER = "\uFFFD";

    private Escaper() {}

    private static boolean[] specials(String listed, int allBelow) {
        boolean[] table = new boolean[256];
        Arrays.fill(table, 0, allBelow, true);
        listed.chars().forEach(c -> table[c] = true);
        return table;
    }

    static String escape(String text, boolean xml) {
        int special = nextSpecial(text, 0, xml);
        return special < 0 ? text : escapeFrom(text, special, xml);
    }

    private static String escapeFrom(String text, int firstSpecial, boolean xml) {
        StringBuilder out = new StringBuilder(text.length() + 16);
        int copied = 0;
        for (int at = firstSpecial; at >= 0; at = nextSpecial(text, copied, xml)) {
            out.append(text, copied, at).append(replacement(text.charAt(at), xml));
            copied = at + 1;
        }
        return out.append(text, copied, text.length()).toString();
    }

    private static int nextSpecial(String text, int from, boolean xml) {

        for (int i = from, length = text.length(); i < length; i++) {
            char c = text.charAt(i);
            if (c < 256) {
                if (xml ? XML_SPECIALS[c] : HTML_SPECIALS[c]) {
                    return i;
                }
            } else if (c >= Character.MIN_SURROGATE
                    && (c == 0xFFFF || (xml && c == 0xFFFE) || isLoneSurrogate(text, i))) {
                return i;
            }
        }
        return -1;
    }

    private static boolean isLoneSurrogate(String text, int i) {
        char c = text.charAt(i);
        if (Character.isHighSurrogate(c)) {
            return i + 1 == text.length() || !Character.isLowSurrogate(text.charAt(i + 1));
        }
        return Character.isLowSurrogate(c) && (i == 0 || !Character.isHighSurrogate(text.charAt(i - 1)));
    }

    private static String replacement(char special, boolean xml) {
        return switch (special) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '"' -> "&quot;";
            case '\'' -> "&#39;";
            // Parsers turn a literal carriage return into a newline, and XML turns all three into spaces in attributes.
            case '\t' -> "&#9;";
            case '\n' -> "&#10;";
            case '\r' -> "&#13;";
            // Some HTML parsers, such as jsoup, take a literal U+FFFF for the end of the input.
            case '\uFFFF' -> xml ? REPLACEMENT_CHARACTER : "&#65535;";
            default -> REPLACEMENT_CHARACTER;
        };
    }
}

package io.github.formdiva.model.rule;

/** The characters that nobody sees, which come along when text is copied from a page, a PDF or a chat. */
public final class PastedText {

    /** Scripts before Hebrew need no joiners. */
    private static final char FIRST_JOINING = '\u0590';

    private PastedText() {}

    public static boolean isBlank(String text) {
        return start(text) == text.length();
    }

    /** Without spaces of any kind and invisible characters at its ends. */
    public static String trim(String text) {
        int start = start(text);
        int end = text.length();
        while (end > start && isBlank(text.charAt(end - 1)) && !joins(text, end - 1)) {
            end--;
        }
        return text.substring(start, end);
    }

    /** For a number or an address: without invisible characters anywhere, and with plain spaces. */
    public static String plain(String text) {
        int at = 0;
        while (at < text.length() && text.charAt(at) < 0x80) {
            at++;
        }
        if (at == text.length()) {
            return text;
        }
        StringBuilder plain = new StringBuilder(text.length()).append(text, 0, at);
        for (; at < text.length(); at++) {
            char c = text.charAt(at);
            if (!isInvisible(c) || joins(text, at)) {
                plain.append(Character.isSpaceChar(c) ? ' ' : c);
            }
        }
        return plain.toString();
    }

    private static int start(String text) {
        int start = 0;
        while (start < text.length() && isBlank(text.charAt(start))) {
            start++;
        }
        return start;
    }

    private static boolean isBlank(char c) {
        return (c <= ' ' || c >= 0x80) && (Character.isWhitespace(c) || Character.isSpaceChar(c) || isInvisible(c));
    }

    /** Not all of Unicode's format characters: some Arabic ones are visible, and the tags make up flags. */
    private static boolean isInvisible(char c) {
        return (c >= '\u200B' && c <= '\u200F')
                || (c >= '\u202A' && c <= '\u202E')
                || (c >= '\u2060' && c <= '\u206F')
                || "\u0085\u00AD\u061C\u180E\u3164\uFEFF\uFFA0".indexOf(c) >= 0;
    }

    /** Whether this is a joiner or non-joiner that shapes the letter or emoji before it, even at a word's end. */
    private static boolean joins(String text, int at) {
        char before = at == 0 ? ' ' : text.charAt(at - 1);
        return (text.charAt(at) == '\u200C' || text.charAt(at) == '\u200D')
                && before >= FIRST_JOINING
                && !isBlank(before)
                && !Character.isDigit(before);
    }
}

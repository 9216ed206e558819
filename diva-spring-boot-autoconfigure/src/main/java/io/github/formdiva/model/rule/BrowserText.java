package io.github.formdiva.model.rule;

import java.util.regex.Pattern;

/** What happens to a text on its way through a page and back, when the user leaves it alone. */
public final class BrowserText {

    private static final char REPLACEMENT = '\uFFFD';
    private static final Pattern LINE_END = Pattern.compile("\r\n?");

    private BrowserText() {}

    public static boolean isSame(String stored, String posted) {
        String after = withPlainLineEnds(posted);
        return after.indexOf(REPLACEMENT) < 0
                ? withPlainLineEnds(stored).equals(after)
                : sanitized(stored).equals(sanitized(after));
    }

    /** The text with plain line ends, and without the characters that an HTML or XHTML page cannot hold. */
    public static String sanitized(String text) {
        StringBuilder kept = new StringBuilder(text.length());
        withPlainLineEnds(text).codePoints().forEach(c -> {
            boolean isLost = (c < ' ' && c != '\n' && c != '\t')
                    || c == 0xFFFE
                    || c == 0xFFFF
                    || Character.getType(c) == Character.SURROGATE;
            kept.appendCodePoint(isLost ? REPLACEMENT : c);
        });
        return kept.toString();
    }

    public static String withPlainLineEnds(String text) {
        return text.indexOf('\r') < 0 ? text : LINE_END.matcher(text).replaceAll("\n");
    }

    public static String oneLine(String text) {
        return text.replace("\r", "").replace("\n", "");
    }
}

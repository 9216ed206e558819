package io.github.formdiva.model.rule;

/**
 * How a text that is over the limit comes back in a page, where escaping would make it up to six times as long. The
 * mark is part of the text, so that it is refused wherever and however often it is posted again.
 */
public final class CutText {

    public static final String MARK = "[\u2702\u2026]";

    private static final int KEPT = 10_000;

    private CutText() {}

    /** The text itself within the limit, and else its start and the mark. */
    public static String of(String text, int maxLength) {
        if (text.length() <= Math.max(maxLength, TextRules.MAX_LENGTH)) {
            return text;
        }
        return text.substring(0, Character.isLowSurrogate(text.charAt(KEPT)) ? KEPT - 1 : KEPT) + MARK;
    }
}

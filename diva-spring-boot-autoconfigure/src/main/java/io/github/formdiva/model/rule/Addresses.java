package io.github.formdiva.model.rule;

import java.net.IDN;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The syntax of email addresses, checked in one pass so that no text takes long. */
public final class Addresses {

    private static final String LOCAL_SIGNS = ".!#$%&'*+/=?^_`{|}~-";
    private static final int MAX_LABEL = 63;
    /** Signs that belong to the words of some scripts: joiners, middle dots and the like. */
    private static final String WORD_SIGNS = "\u200C\u200D\u00B7\u0375\u05F3\u05F4\u0F0B\u30FB";

    private static final Pattern DOMAIN = Pattern.compile("(?<=@)[^,@]{1,255}+");
    private static final Pattern SPACED_COMMA = Pattern.compile("(?<![ \t\f])[ \t\f]*+,[ \t\f]*+|,[ \t\f]*+");

    private Addresses() {}

    /** Whether an email input posts this for the stored text. Chromium posts a domain as Punycode. */
    public static boolean isSameEmail(String stored, String posted, boolean isList) {
        String line = BrowserText.oneLine(stored).trim();
        String shown = isList ? SPACED_COMMA.matcher(line).replaceAll(",") : line;
        return BrowserText.isSame(shown, posted)
                || (posted.contains("xn--") && withAsciiDomains(shown).equals(posted));
    }

    private static String withAsciiDomains(String addresses) {
        return DOMAIN.matcher(addresses).replaceAll(domain -> {
            try {
                return Matcher.quoteReplacement(IDN.toASCII(domain.group(), IDN.ALLOW_UNASSIGNED));
            } catch (IllegalArgumentException e) {
                return "$0";
            }
        });
    }

    public static List<String> split(String addresses) {
        return Arrays.stream(addresses.split(",", -1)).map(String::strip).toList();
    }

    /** As HTML defines it, but a domain may be in any script, since not every browser converts it. */
    public static boolean isEmail(String text) {
        int at = text.indexOf('@');
        for (int i = 0; i < at; i++) {
            char c = text.charAt(i);
            if ((c > 'z' || !Character.isLetterOrDigit(c)) && LOCAL_SIGNS.indexOf(c) < 0) {
                return false;
            }
        }
        int start = at + 1;
        for (int i = start; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : '.';
            if (c == '.') {
                if (i == start || i - start > MAX_LABEL || text.charAt(start) == '-' || text.charAt(i - 1) == '-') {
                    return false;
                }
                start = i + 1;
            } else if (c != '-' && !Character.isLetterOrDigit(c) && !isInWord(text, i, start)) {
                return false;
            }
        }
        return at > 0;
    }

    /** Half of a letter, or a mark or sign that follows one. */
    private static boolean isInWord(String text, int index, int labelStart) {
        int c = Character.isLowSurrogate(text.charAt(index)) && index > 0
                ? text.codePointBefore(index + 1)
                : text.codePointAt(index);
        int type = Character.getType(c);
        boolean isMark = type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
        return Character.isLetterOrDigit(c) || (index > labelStart && (isMark || WORD_SIGNS.indexOf(c) >= 0));
    }
}

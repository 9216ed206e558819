package io.github.formdiva.bind;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The syntax of email and web addresses, checked in one pass so that no text takes long. */
final class Addresses {

    private static final String LOCAL_SIGNS = ".!#$%&'*+/=?^_`{|}~-";
    private static final int MAX_LABEL = 63;
    private static final Pattern ABSOLUTE = Pattern.compile("([a-zA-Z][a-zA-Z0-9+.-]*+):(.++)");
    private static final Pattern HOST = Pattern.compile("//[^\\s/?#<>:][^\\s/?#<>]*+(?:[/?#].*+)?");
    private static final Set<String> WITH_HOST = Set.of("http", "https", "ftp", "ws", "wss");
    private static final Set<String> SCRIPTS = Set.of("javascript", "vbscript", "data");

    private Addresses() {}

    static List<String> split(String addresses) {
        return Arrays.stream(addresses.split(",", -1)).map(String::strip).toList();
    }

    /** As HTML defines it, but a domain may be in any script, since not every browser converts it. */
    static boolean isEmail(String text) {
        int at = text.indexOf('@');
        for (int i = 0; i < at; i++) {
            char c = text.charAt(i);
            if (c > 'z' ? LOCAL_SIGNS.indexOf(c) < 0 : !Character.isLetterOrDigit(c) && LOCAL_SIGNS.indexOf(c) < 0) {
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
            } else if (c != '-' && !Character.isLetterOrDigit(c)) {
                return false;
            }
        }
        return at > 0;
    }

    /** An absolute URL that is no script. */
    static boolean isUrl(String text) {
        Matcher url = ABSOLUTE.matcher(text);
        if (!url.matches()) {
            return false;
        }
        String scheme = url.group(1).toLowerCase(Locale.ROOT);
        return WITH_HOST.contains(scheme) ? HOST.matcher(url.group(2)).matches() : !SCRIPTS.contains(scheme);
    }
}

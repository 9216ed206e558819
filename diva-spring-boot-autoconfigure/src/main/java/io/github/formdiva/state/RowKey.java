package io.github.formdiva.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The key of a row that has no id: {@code @position-shown-unshown}. The two hashes are of the values that the user can
 * edit, and of all others. A client that makes its own keys gives only the position.
 */
public record RowKey(String position, String shown, String unshown) {

    /** Between a row's stored key and the one that it has once the shown post is saved. */
    static final String OR = "|";

    private static final Pattern FORMAT =
            Pattern.compile("(@\\d++)(?:-(\\p{XDigit}{12})(?:-(\\p{XDigit}{12}))?)?(?:\\||$)");

    /** What a posted key may mean; nothing if it is an id. */
    public static List<RowKey> parse(String key) {
        List<RowKey> all = new ArrayList<>(2);
        Matcher parts = FORMAT.matcher(key);
        for (int from = 0; all.size() < 2 && parts.region(from, key.length()).lookingAt(); from = parts.end()) {
            all.add(new RowKey(
                    parts.group(1), Objects.toString(parts.group(2), ""), Objects.toString(parts.group(3), "")));
        }
        return all;
    }

    @Override
    public String toString() {
        return position + "-" + shown + (unshown.isEmpty() ? "" : "-" + unshown);
    }
}

package io.github.formdiva.widget;

import io.github.formdiva.Theme;
import io.github.formdiva.error.UsageException;
import java.util.List;
import java.util.regex.Pattern;

/** Stand-ins, in a theme's structure, for what is written later. Their ends are code points that no text uses. */
public final class Holes {

    public static final String CONTROL = hole("control");
    public static final String ERRORS = hole("errors");
    public static final String ITEMS = hole("items");
    public static final String TITLE = hole("title");
    public static final String ID = hole("id");

    /** The code of the exception for a structure that lacks a part. */
    public static final String LOST = "theme.structure";

    private static final Pattern EDGE = Pattern.compile("(?=\uFDD0)|(?<=\uFDD1)");

    private Holes() {}

    private static String hole(String name) {
        return '\uFDD0' + name + '\uFDD1';
    }

    /** The markup, cut so that each hole stands alone. */
    public static List<String> cut(String markup) {
        return List.of(EDGE.split(markup));
    }

    /** Refuses what a theme's method returned if a hole is missing from it, or stands in it twice. */
    public static void requireOnce(String markup, Theme theme, String method, String... holes) {
        for (String hole : holes) {
            int first = markup.indexOf(hole);
            if (first < 0 || first != markup.lastIndexOf(hole)) {
                throw lost(theme, method, hole.substring(1, hole.length() - 1));
            }
        }
    }

    public static UsageException lost(Theme theme, String method, String part) {
        return new UsageException(
                LOST,
                "The result of " + method + "() in the theme [_1] does not hold " + part + "() once.",
                theme.name());
    }
}

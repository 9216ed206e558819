package io.github.formdiva.yaml.env;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Parses and compares property names, following Spring Boot's relaxed binding. */
public final class PropertyNames {

    /** The one key of a form whose value is a map. */
    static final String OVERRIDE = "override";

    private static final Pattern INDEX = Pattern.compile("0|[1-9][0-9]{0,8}");

    /** One element of a property's name. {@code index} is true if it was written as a list index. */
    record Step(String key, boolean index) {

        boolean is(String word) {
            return relaxed(key).equals(word);
        }
    }

    private PropertyNames() {}

    /** The same for every letter case and for snake, kebab and camel spelling. */
    public static String relaxed(String key) {
        return key.replace("-", "").replace("_", "").toLowerCase(Locale.ROOT);
    }

    static boolean isIndex(String key) {
        return INDEX.matcher(key).matches();
    }

    /** Splits a name at dots and brackets. Unlike Boot's own parser it drops no character. */
    static List<Step> steps(String name) {
        List<Step> steps = new ArrayList<>();
        int start = 0;
        while (start < name.length()) {
            int close = name.charAt(start) == '[' ? closingBracket(name, start) : -1;
            if (close > 0) {
                String key = name.substring(start + 1, close);
                steps.add(new Step(key, isIndex(key)));
                start = close + 1;
            } else if (name.charAt(start) == '.') {
                start++;
            } else {
                int end = start + 1;
                while (end < name.length() && name.charAt(end) != '.' && name.charAt(end) != '[') {
                    end++;
                }
                steps.add(new Step(name.substring(start, end), false));
                start = end;
            }
        }
        return steps;
    }

    /** Boot users put brackets around a map key to keep its dots and special characters. */
    static String withoutBrackets(String key) {
        return key.startsWith("[") && closingBracket(key, 0) == key.length() - 1
                ? key.substring(1, key.length() - 1)
                : key;
    }

    /** Whether the steps are {@code diva.forms} or lead below it. */
    static boolean startWithForms(List<Step> steps) {
        return steps.size() >= 2 && steps.get(0).is("diva") && steps.get(1).is("forms");
    }

    /** A cheap first check, since it runs for every property of the application. */
    static boolean startsWithDiva(String name) {
        return name.regionMatches(true, 0, "diva", 0, "diva".length());
    }

    private static int closingBracket(String name, int open) {
        int depth = 0;
        for (int at = open; at < name.length(); at++) {
            if (name.charAt(at) == '[') {
                depth++;
            } else if (name.charAt(at) == ']' && --depth == 0) {
                return at;
            }
        }
        return -1;
    }
}

package io.github.formdiva.validation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a Java regular expression for the {@code pattern} attribute, which browsers read in JavaScript's {@code v}
 * mode. In Java the result matches what the original does, and a browser rejects no input that Java accepts. Only
 * syntax known to be safe is translated.
 */
final class BrowserPattern {

    private static final Pattern QUANTIFIER = Pattern.compile("([*+?]|\\{\\d{1,9}(,\\d{0,9})?})\\??");
    private static final Pattern GROUP = Pattern.compile("\\((\\?[:=!]|(?!\\?))");
    private static final Pattern ASCII_SET = Pattern.compile("\\\\[dDwW]");
    private static final Pattern CATEGORY = Pattern.compile("\\\\p\\{(L[lu]?|M|Nd?|P|S|Zs?)}");
    private static final Pattern CHARACTER_ESCAPE =
            Pattern.compile("\\\\([tnrf]|x\\p{XDigit}{2}|u(?![dD][89a-fA-F])\\p{XDigit}{4})");

    private static final String SYNTAX = "^$\\.*+?()[]{}|";
    private static final String CLASS_SYNTAX = "()[]{}/-\\|^";
    private static final String RESERVED_WHEN_DOUBLED = "&!#$%*+,.:;<=>?@`~";

    /** Java's {@code \s} and dot, spelled out. JavaScript's dot matches one more character, which matters when negated. */
    private static final String SPACES = "\\t-\\r ";

    private static final String DOT = "[^\\n\\r\\x85\\u2028\\u2029]";

    private final String source;
    private final StringBuilder result = new StringBuilder();
    private final Deque<String> openGroups = new ArrayDeque<>();
    private int position;
    private boolean repeatable;

    private BrowserPattern(String source) {
        this.source = source;
    }

    /** Null if the expression cannot be translated safely. */
    static @Nullable String from(String regex) {
        try {
            Pattern.compile(regex);
        } catch (PatternSyntaxException e) {
            return null;
        }
        BrowserPattern scanner = new BrowserPattern(regex);
        while (scanner.position < regex.length()) {
            if (!scanner.term()) {
                return null;
            }
        }
        return scanner.result.toString();
    }

    private boolean term() {
        boolean afterAtom = repeatable;
        repeatable = false;
        int start = position;
        if (copy(QUANTIFIER)) {
            return afterAtom;
        } else if (copy(GROUP)) {
            openGroups.push(source.substring(start, position));
            return true;
        } else if (copy("|") || copy("^")) {
            return true;
        } else if (copy("$")) {
            // Java's $ also matches before a final line break, which matters unless the expression ends here.
            return openGroups.isEmpty() && (position == source.length() || nextIs("|"));
        } else if (copy(")")) {
            String opening = openGroups.pop();
            repeatable = opening.equals("(") || opening.equals("(?:");
            return true;
        }
        repeatable = true;
        return atom(openGroups.contains("(?!"));
    }

    private boolean atom(boolean negated) {
        if (copy("[")) {
            boolean inverted = copy("^");
            return characterClass(negated || inverted);
        } else if (nextIs("(") || nextIs("{")) {
            return false;
        }
        return replace(".", negated ? DOT : ".")
                || replace("\\s", "[" + SPACES + "]")
                || replace("\\S", "[^" + SPACES + "]")
                || namedSet(negated)
                || character(false);
    }

    private boolean characterClass(boolean negated) {
        do {
            if (!replace("\\s", SPACES) && !namedSet(negated) && !characterOrRange()) {
                return false;
            }
        } while (!copy("]"));
        return true;
    }

    private boolean characterOrRange() {
        return character(true) && (nextIs("-]") || !copy("-") || character(true));
    }

    /** A browser's Unicode tables may be newer than Java's, so a category may match more characters. */
    private boolean namedSet(boolean negated) {
        return copy(ASCII_SET) || (!negated && copy(CATEGORY));
    }

    private boolean character(boolean inClass) {
        if (copy(CHARACTER_ESCAPE)) {
            return true;
        } else if (inClass && (nextIs("[") || nextIs("]") || nextIs("&&"))) {
            return false;
        }
        boolean escaped = replace("\\", "");
        int character = source.codePointAt(position);
        position += Character.charCount(character);
        if ((escaped && Character.isLetterOrDigit(character))
                || Character.isISOControl(character)
                || Character.getType(character) == Character.SURROGATE) {
            return false;
        }
        // JavaScript rejects an escape that is not needed.
        if (needsEscape(character, inClass) || (escaped && (character == '/' || SYNTAX.indexOf(character) >= 0))) {
            result.append('\\');
        }
        result.appendCodePoint(character);
        return true;
    }

    private boolean needsEscape(int character, boolean inClass) {
        if (!inClass) {
            return SYNTAX.indexOf(character) >= 0;
        }
        boolean doubled = result.charAt(result.length() - 1) == character;
        return CLASS_SYNTAX.indexOf(character) >= 0 || (doubled && RESERVED_WHEN_DOUBLED.indexOf(character) >= 0);
    }

    private boolean nextIs(String text) {
        return source.startsWith(text, position);
    }

    private boolean copy(Pattern syntax) {
        Matcher matcher = syntax.matcher(source).region(position, source.length());
        return matcher.lookingAt() && copy(matcher.group());
    }

    private boolean copy(String text) {
        return replace(text, text);
    }

    private boolean replace(String text, String replacement) {
        if (!nextIs(text)) {
            return false;
        }
        position += text.length();
        result.append(replacement);
        return true;
    }
}

package io.github.formdiva.model.rule;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.Contract;

/** Reads an expression in JavaScript's {@code v} mode, and writes it again for a browser and for Java. */
final class PatternTranslator {

    private static final Pattern QUANTIFIER = Pattern.compile("(?:[*+?]|\\{\\d+(?:,\\d*)?})\\??");
    private static final Pattern LOOKAROUND = Pattern.compile("\\(\\?<?[=!]");
    private static final Pattern PLAIN_GROUP = Pattern.compile("\\(\\?(-?i)?:");
    private static final Pattern CAPTURE = Pattern.compile("\\((?:\\?<([\\p{L}_$][\\p{L}\\d_$]*)>|(?!\\?))");
    private static final Pattern REFERENCE = Pattern.compile("\\\\(?:([1-9]\\d*)|k<([^>]+)>)");
    private static final Pattern NAMED_SET = Pattern.compile("\\\\(?:[dDwWsS]|[pP]\\{[\\w=]+})");
    private static final Pattern CODE = Pattern.compile("\\\\(?:x\\p{XDigit}{2}|u\\p{XDigit}{4})");
    private static final Pattern BRACED_CODE = Pattern.compile("\\\\u\\{(\\p{XDigit}{1,6})}");
    private static final Pattern CONTROL = Pattern.compile("\\\\(?:c([a-zA-Z])|([tnvfr])|0(?!\\d))");

    private static final String SYNTAX = "^$\\.*+?()[]{}|";
    private static final String CLASS_SYNTAX = "(){}/-|";
    private static final String RESERVED_WHEN_DOUBLED = "&!#$%*+,.:;<=>?@^`~";

    /** Java's own boundary counts the letters of every script. */
    private static final String BOUNDARY = "(?:(?<=\\w)(?!\\w)|(?<!\\w)(?=\\w))";

    private final String source;
    private final StringBuilder html = new StringBuilder();

    /** The number of each capturing group that has begun, by that number and by its name. */
    private final Map<String, Integer> groups = new HashMap<>();

    private final Set<String> referenced = new HashSet<>();
    private final Set<Integer> closed = new HashSet<>();
    private int captures;
    private int position;

    /** Whether it holds something valid that Java reads in another way, such as {@code [^]}. */
    private boolean isAmbiguous;

    PatternTranslator(String source) {
        this.source = source;
    }

    /** Null if no browser would read it, even with its escapes mended, or if Java has no way to say the same. */
    @Nullable
    HtmlPattern translate() {
        try {
            String java = alternatives();
            // What no browser reads as it stands was written for Java, so [^]] must not become "anything, then ]".
            boolean isForJava = isAmbiguous && !source.contentEquals(html);
            require(position == source.length() && groups.keySet().containsAll(referenced) && !isForJava);
            Pattern exact = Pattern.compile(java);
            Pattern asWritten = isAmbiguous || !referenced.isEmpty() || source.contains("\\c") ? null : asWritten();
            return asWritten == null
                    ? new HtmlPattern(html.toString(), exact, null)
                    : new HtmlPattern(html.toString(), asWritten, exact);
        } catch (PatternSyntaxException e) {
            return null;
        }
    }

    private @Nullable Pattern asWritten() {
        try {
            return Pattern.compile(source);
        } catch (PatternSyntaxException e) {
            return null;
        }
    }

    private String alternatives() {
        StringBuilder java = new StringBuilder();
        while (position < source.length() && !nextIs(")")) {
            String assertion = take("|") ? "|" : assertion();
            java.append(assertion != null ? assertion : atom());
            MatchResult quantifier = assertion == null ? take(QUANTIFIER) : null;
            java.append(quantifier == null ? "" : quantifier.group());
        }
        return java.toString();
    }

    private @Nullable String assertion() {
        MatchResult look = take(LOOKAROUND);
        if (look != null) {
            return look.group() + restOfGroup();
        } else if (take("\\b")) {
            return BOUNDARY;
        } else if (take("\\B")) {
            return "(?!" + BOUNDARY + ")";
        }
        return take("^") ? "^" : take("$") ? "\\z" : null;
    }

    private String atom() {
        if (nextIs("(")) {
            return group();
        } else if (take(".")) {
            return "[^\\n\\r\\u2028\\u2029]";
        }
        MatchResult reference = take(REFERENCE);
        if (reference != null) {
            return reference(Objects.requireNonNullElse(reference.group(1), reference.group(2)));
        }
        require("*+?{".indexOf(source.charAt(position)) < 0);
        String set = set();
        return set != null ? set : character(false);
    }

    private String group() {
        MatchResult plain = take(PLAIN_GROUP);
        if (plain != null) {
            return (plain.group(1) == null ? "(?:" : "(?" + plain.group(1) + "u:") + restOfGroup();
        }
        MatchResult capture = take(CAPTURE);
        int number = ++captures;
        require(capture != null && (capture.group(1) == null || groups.put(capture.group(1), number) == null));
        groups.put(String.valueOf(number), number);
        String group = "(?:" + restOfGroup();
        closed.add(number);
        return REFERENCE.matcher(source).find() ? "(?<g" + number + ">" + group + "(?<set" + number + ">))" : group;
    }

    private String restOfGroup() {
        String inside = alternatives();
        require(take(")"));
        return inside + ")";
    }

    /** A group that took no part matches the empty text in JavaScript, and nothing in Java. */
    private String reference(String name) {
        referenced.add(name);
        Integer number = groups.get(name);
        return closed.contains(number) ? "(?:\\k<g" + number + ">|(?!\\k<set" + number + ">))" : "(?:)";
    }

    /** A class in brackets, or an escape that stands for one. Null if neither comes next. */
    private @Nullable String set() {
        MatchResult named = take(NAMED_SET);
        if (named != null) {
            String set = CharacterSets.inJava(named.group());
            require(set != null);
            isAmbiguous |= CharacterSets.isAsciiInJava(named.group());
            return set;
        } else if (!take("[")) {
            return null;
        }
        boolean isNegated = take("^");
        if (take("]")) {
            isAmbiguous = true;
            return isNegated ? "[\\s\\S]" : "[^\\s\\S]";
        }
        String members = members();
        return isNegated ? "[^[" + members + "]]" : "[" + members + "]";
    }

    /** A union, or single operands with one kind of operator between them. */
    private String members() {
        StringBuilder java = new StringBuilder();
        String first = member();
        String operator = nextIs("--") ? "--" : "&&";
        if (!nextIs(operator)) {
            java.append(first);
            while (!take("]")) {
                java.append(member());
            }
            return java.toString();
        }
        isAmbiguous |= operator.equals("--");
        java.append(operand(first, "["));
        while (take(operator)) {
            require(!nextIs("&"));
            java.append(operand(member(), operator.equals("--") ? "&&[^" : "&&["));
        }
        require(take("]"));
        return java.toString();
    }

    private String operand(String member, String opening) {
        boolean isRange = !member.startsWith("[") && member.contains("-");
        require(!isRange);
        return opening + member + "]";
    }

    private String member() {
        require(!nextIs("--") && !nextIs("&&"));
        String set = set();
        if (set != null) {
            return set;
        }
        String first = character(true);
        return !nextIs("-]") && !nextIs("--") && take("-") ? first + "-" + character(true) : first;
    }

    private String character(boolean inClass) {
        MatchResult code = take(CODE);
        if (code != null) {
            return code.group();
        }
        MatchResult braced = take(BRACED_CODE);
        if (braced != null) {
            return "\\x{" + braced.group(1) + "}";
        }
        MatchResult control = take(CONTROL);
        if (control == null) {
            return quoted(inClass && take("\\b") ? '\b' : literal(inClass));
        } else if (control.group(1) != null) {
            return quoted(control.group(1).charAt(0) % 32);
        }
        return quoted(control.group(2) == null ? 0 : '\t' + "tnvfr".indexOf(control.group(2)));
    }

    /** One character, which gets the backslash that it needs, and loses one that a browser refuses. */
    private int literal(boolean inClass) {
        boolean wasEscaped = nextIs("\\");
        position += wasEscaped ? 1 : 0;
        require(position < source.length());
        int c = source.codePointAt(position);
        position += Character.charCount(c);
        require(wasEscaped ? !isAlphanumeric(c) : !inClass || (c != '[' && c != ']'));
        boolean isReserved = inClass && RESERVED_WHEN_DOUBLED.indexOf(c) >= 0;
        boolean needsEscape =
                (inClass ? CLASS_SYNTAX : SYNTAX).indexOf(c) >= 0 || (isReserved && nextIs(Character.toString(c)));
        boolean mayBeEscaped = isReserved || c == '/' || SYNTAX.indexOf(c) >= 0;
        html.append(needsEscape || (wasEscaped && mayBeEscaped) ? "\\" : "").appendCodePoint(c);
        return c;
    }

    private static String quoted(int c) {
        return isAlphanumeric(c) ? Character.toString(c) : "\\x{" + Integer.toHexString(c) + "}";
    }

    private static boolean isAlphanumeric(int c) {
        return c <= 'z' && Character.isLetterOrDigit(c);
    }

    private boolean nextIs(String text) {
        return source.startsWith(text, position);
    }

    private boolean take(String text) {
        if (!nextIs(text)) {
            return false;
        }
        position += text.length();
        html.append(text);
        return true;
    }

    private @Nullable MatchResult take(Pattern syntax) {
        Matcher matcher = syntax.matcher(source).region(position, source.length());
        return matcher.lookingAt() && take(matcher.group()) ? matcher : null;
    }

    @Contract("false -> fail")
    private void require(boolean condition) {
        if (!condition) {
            throw new PatternSyntaxException("Not for a browser", source, position);
        }
    }
}

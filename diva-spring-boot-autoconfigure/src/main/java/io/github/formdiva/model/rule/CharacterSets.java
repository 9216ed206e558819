package io.github.formdiva.model.rule;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The escapes that stand for a set of characters in a browser's pattern, as Java spells them. */
final class CharacterSets {

    private static final String SPACES = "\\t-\\r\\p{Z}\\uFEFF";
    private static final Pattern SCRIPT = Pattern.compile("(?:Script|sc)=((?:[A-Z][a-z]+_?)+)");
    private static final Pattern CATEGORY_PREFIX = Pattern.compile("^(?:General_Category|gc)=");
    private static final Pattern POSIX = Pattern.compile("\\\\[pP]\\{(?:Alpha|Lower|Upper)}");

    private static final Map<String, String> CATEGORIES = byName("""
            L Letter, LC Cased_Letter, Lu Uppercase_Letter, Ll Lowercase_Letter, Lt Titlecase_Letter,
            Lm Modifier_Letter, Lo Other_Letter, M Mark Combining_Mark, Mn Nonspacing_Mark, Mc Spacing_Mark,
            Me Enclosing_Mark, N Number, Nd Decimal_Number digit, Nl Letter_Number, No Other_Number,
            P Punctuation punct, Pc Connector_Punctuation, Pd Dash_Punctuation, Ps Open_Punctuation,
            Pe Close_Punctuation, Pi Initial_Punctuation, Pf Final_Punctuation, Po Other_Punctuation, S Symbol,
            Sm Math_Symbol, Sc Currency_Symbol, Sk Modifier_Symbol, So Other_Symbol, Z Separator,
            Zs Space_Separator, Zl Line_Separator, Zp Paragraph_Separator, C Other, Cc Control cntrl, Cf Format,
            Cs Surrogate, Co Private_Use, Cn Unassigned""");

    /** Java knows those for emoji from version 21. */
    private static final Map<String, String> PROPERTIES = byName("""
            Alphabetic Alpha, Lowercase Lower, Uppercase Upper, White_Space space, Ideographic Ideo, Assigned,
            Join_Control, ASCII, Emoji, Emoji_Presentation, Emoji_Modifier, Emoji_Modifier_Base, Emoji_Component,
            Extended_Pictographic""");

    private CharacterSets() {}

    /** A class in brackets for an escape such as {@code \s} or {@code \P{Letter}}. Null for an unknown name. */
    static @Nullable String inJava(String escape) {
        char letter = escape.charAt(1);
        String members = switch (Character.toLowerCase(letter)) {
            case 's' -> SPACES;
            case 'p' -> property(escape.substring("\\p{".length(), escape.length() - 1));
            default -> escape.toLowerCase(Locale.ROOT);
        };
        return members == null ? null : (Character.isUpperCase(letter) ? "[^" : "[") + members + "]";
    }

    /** Whether Java has the same name for a smaller set. */
    static boolean isAsciiInJava(String escape) {
        return POSIX.matcher(escape).matches();
    }

    private static @Nullable String property(String name) {
        Matcher script = SCRIPT.matcher(name);
        String known = script.matches()
                ? script.group(1)
                : CATEGORIES.getOrDefault(CATEGORY_PREFIX.matcher(name).replaceFirst(""), PROPERTIES.get(name));
        return known == null ? null : (script.matches() ? "\\p{sc=" : "\\p{Is") + known + "}";
    }

    /** Each entry's first word, by all its words. */
    private static Map<String, String> byName(String entries) {
        Map<String, String> first = new HashMap<>();
        for (String entry : entries.split(",", -1)) {
            List<String> names = List.of(entry.strip().split(" "));
            names.forEach(name -> first.put(name, names.get(0)));
        }
        return Map.copyOf(first);
    }
}

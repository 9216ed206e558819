package io.github.formdiva.definition;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Relaxed matching of keys and keywords, and "did you mean" suggestions for misspelled ones. */
public final class Spelling {

    private static final int MAX_LISTED = 12;
    private static final int MAX_COMPARED_LENGTH = 100;
    private static final Pattern WORD_EDGE =
            Pattern.compile("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})|[_\\-\\[\\]]+");

    private Spelling() {}

    /** Normalises a word, so that its snake, kebab and camel spellings are equal. */
    public static String normalize(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (word.charAt(i) < 'a' || word.charAt(i) > 'z') {
                return word.replace("_", "").replace("-", "").replace(" ", "").toLowerCase(Locale.ROOT);
            }
        }
        return word;
    }

    /** The text of a fix that suggests the nearest known word, or else lists the nearest few. */
    public static String suggest(String wrong, Collection<String> known) {
        String word = normalize(wrong);
        if (word.equals("imagebutton") && known.contains("button")) {
            // The Perl type. Its nearest spelling, input-button, neither submits nor shows an image.
            return "Use 'button', and name its image in 'src'.";
        }
        List<Map.Entry<String, Integer>> nearest = known.stream()
                .map(other -> Map.entry(other, distance(word, normalize(other))))
                .sorted(Map.Entry.comparingByValue())
                .limit(MAX_LISTED)
                .toList();
        if (nearest.isEmpty()) {
            return "Remove it.";
        } else if (nearest.get(0).getValue() <= Math.max(2, word.length() / 3)) {
            return "Did you mean '" + nearest.get(0).getKey() + "'?";
        }
        List<String> listed = nearest.stream().map(Map.Entry::getKey).toList();
        return "Use one of: " + String.join(", ", listed) + (known.size() > MAX_LISTED ? ", ..." : ".");
    }

    /**
     * Whether the word is one typo away from a known one. Another letter in a short word does not count as a typo, nor
     * does another trailing digit, as in bootstrap4 or select2.
     */
    public static boolean isTypoOf(String wrong, Collection<String> known) {
        String word = normalize(wrong);
        boolean numbered = !word.isEmpty() && Character.isDigit(word.charAt(word.length() - 1));
        return known.stream().map(Spelling::normalize).anyMatch(other -> {
            boolean otherNumber = numbered && other.startsWith(word.substring(0, word.length() - 1));
            boolean otherLetter = word.length() == other.length()
                    && word.chars().sum() != other.chars().sum();
            return distance(word, other) == 1 && !otherNumber && !(otherLetter && word.length() <= 4);
        });
    }

    /** The edit distance: insertions, deletions, substitutions and swaps of adjacent characters. */
    private static int distance(String a, String b) {
        if (a.length() > MAX_COMPARED_LENGTH || b.length() > MAX_COMPARED_LENGTH) {
            return Math.max(a.length(), b.length());
        }
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replaced = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replaced, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }

    /** Parses a boolean. Null if the text is none of YAML's words for one. */
    public static @Nullable Boolean parseBoolean(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> null;
        };
    }

    /** {@code firstName}, {@code first_name} and {@code person.firstName} give "First name". */
    public static String humanise(String name) {
        String last = name.substring(name.lastIndexOf('.') + 1);
        String spaced = WORD_EDGE.matcher(last).replaceAll(" ");
        StringJoiner words = new StringJoiner(" ");
        for (String word : StringUtils.tokenizeToStringArray(spaced, " ")) {
            boolean acronym = word.length() > 1 && word.equals(word.toUpperCase(Locale.ROOT));
            words.add(acronym ? word : word.toLowerCase(Locale.ROOT));
        }
        return words.length() == 0 ? name : StringUtils.capitalize(words.toString());
    }
}

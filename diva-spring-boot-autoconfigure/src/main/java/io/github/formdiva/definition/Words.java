package io.github.formdiva.definition;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Keys and keywords: any letter case and spelling matches, and a wrong one gets the nearest right one. */
public final class Words {

    private static final int MAX_LISTED = 12;
    private static final int MAX_COMPARED_LENGTH = 100;

    private Words() {}

    /** The form in which snake, kebab and camel spellings are equal. */
    public static String normal(String word) {
        StringBuilder normal = new StringBuilder(word.length());
        for (int i = 0; i < word.length(); i++) {
            char c = word.charAt(i);
            if (c != '_' && c != '-' && c != ' ') {
                normal.append(Character.toLowerCase(c));
            }
        }
        return normal.toString();
    }

    /** A fix that offers the nearest of the known words, or else the first few of them. */
    public static String suggest(String wrong, Collection<String> known) {
        String word = normal(wrong);
        List<Map.Entry<String, Integer>> nearest = known.stream()
                .map(other -> Map.entry(other, distance(word, normal(other))))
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
     * Whether one slip turns the word into a known one. Short words that differ in a letter are just different, and so
     * is a word with a number of its own, such as bootstrap4 or select2.
     */
    public static boolean isSlipOf(String wrong, Collection<String> known) {
        String word = normal(wrong);
        boolean numbered = !word.isEmpty() && Character.isDigit(word.charAt(word.length() - 1));
        return known.stream().map(Words::normal).anyMatch(other -> {
            boolean otherNumber = numbered && other.startsWith(word.substring(0, word.length() - 1));
            boolean otherLetter = word.length() == other.length()
                    && word.chars().sum() != other.chars().sum();
            return distance(word, other) == 1 && !otherNumber && !(otherLetter && word.length() <= 4);
        });
    }

    /** Insertions, deletions, substitutions and swaps of neighbours. */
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

    /** A key's truth, or null when the text is none of YAML's words for it. */
    public static @Nullable Boolean flag(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> null;
        };
    }

    /** {@code firstName}, {@code first_name} and {@code person.firstName} give "First name". */
    public static String humanise(String name) {
        String last = name.substring(name.lastIndexOf('.') + 1);
        String spaced =
                last.replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})|[_\\-\\[\\]]+", " ");
        StringJoiner words = new StringJoiner(" ");
        for (String word : StringUtils.tokenizeToStringArray(spaced, " ")) {
            boolean acronym = word.length() > 1 && word.equals(word.toUpperCase(Locale.ROOT));
            words.add(acronym ? word : word.toLowerCase(Locale.ROOT));
        }
        return words.length() == 0 ? name : StringUtils.capitalize(words.toString());
    }
}

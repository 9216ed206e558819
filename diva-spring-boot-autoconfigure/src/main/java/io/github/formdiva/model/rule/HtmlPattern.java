package io.github.formdiva.model.rule;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A regular expression as the {@code pattern} attribute means it, which is JavaScript's {@code v} mode.
 *
 * @param attribute the expression with the escapes that browsers demand, and without those that they refuse
 * @param plain what matches the same texts in Java, among those of printable ASCII; if possible, as it was written
 * @param exact what matches the same among all texts, where {@code plain} does not
 */
public record HtmlPattern(
        @Nullable String attribute, Pattern plain, @Nullable Pattern exact) {

    /** An expression that only Java reads has no attribute. Throws if Java cannot read it either. */
    static HtmlPattern of(String regex) {
        HtmlPattern translated = new PatternTranslator(regex).translate();
        return translated != null ? translated : new HtmlPattern(null, Pattern.compile(regex), null);
    }

    /** {@code plain} always runs, so that a constraint with the same expression need not be tried for its cost. */
    boolean matches(String text, RegexBudget budget) {
        boolean matches = budget.matches(plain, text);
        for (int i = 0; exact != null && i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return budget.matches(exact, text);
            }
        }
        return matches;
    }
}

package io.github.formdiva.model.rule;

import io.github.formdiva.definition.Key;
import io.github.formdiva.value.InputError;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rules for the length and the pattern of a text. */
public record TextRules(
        int minLength, int maxLength, @Nullable HtmlPattern html) {

    /** The longest posted text, where {@code maxlength} does not allow more. */
    public static final int MAX_LENGTH = 1_000_000;

    public static TextRules parse(RuleParser parser, boolean patternIsFromModel) {

        TextRules rules = new TextRules(
                parser.count(Key.MINLENGTH, 0),
                parser.count(Key.MAXLENGTH, MAX_LENGTH),
                parser.pattern(patternIsFromModel));
        if (rules.minLength > rules.maxLength) {
            parser.reject(Key.MINLENGTH, "Write a value that is not above 'maxlength'.");
        }
        return rules;
    }

    /** The expression that is run on every text. */
    public @Nullable Pattern pattern() {
        return html == null ? null : html.plain();
    }

    public @Nullable String patternAttribute() {
        return html == null ? null : html.attribute();
    }

    public @Nullable InputError checkLength(String text) {
        if (text.length() < minLength) {
            return InputError.of("minlength", minLength);
        }
        return text.length() > maxLength ? InputError.of("maxlength", maxLength) : null;
    }

    public @Nullable InputError checkPattern(List<String> texts, RegexBudget budget) {
        boolean matches = html == null || texts.stream().allMatch(text -> html.matches(text, budget));
        return matches ? null : InputError.of("pattern");
    }
}

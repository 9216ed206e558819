package io.github.formdiva.bind;

import io.github.formdiva.definition.Key;
import io.github.formdiva.field.FormField;
import io.github.formdiva.field.Rules;
import io.github.formdiva.value.Refusal;
import io.github.formdiva.value.WireText;
import java.util.List;
import java.util.regex.Pattern;

/** The checks that a browser makes on one text, made again on the server. */
final class TextRules {

    private TextRules() {}

    /**
     * Reports the first rule that the text breaks.
     *
     * @param isStored whether the text stands for the stored value, which need not be read from it
     */
    static void check(BoundField bound, String text, boolean isStored, Patterns patterns) {
        FormField field = bound.field();
        Rules rules = field.rules();
        if (text.length() > Math.max(rules.maxLength(), Rules.MAX_LENGTH)) {
            bound.refuse(Problem.of("maxlength", rules.maxLength()));
            return;
        } else if (!isStored && text.indexOf('\0') >= 0) {
            bound.refuse(Problem.of("characters"));
            return;
        }
        List<String> parts = List.of(text);
        switch (field.inputType()) {
            case "email" -> {
                parts = field.keys().flag(Key.MULTIPLE, false) ? Addresses.split(text) : parts;
                for (String address : parts) {
                    bound.report(Addresses.isEmail(address) ? null : Problem.of("email"));
                }
            }
            case "url" -> bound.report(Addresses.isUrl(text) ? null : Problem.of("url"));
            case "color" -> bound.report(isStored || Rules.isColor(text) ? null : Problem.of("color"));
            default -> {
                if (WireText.isMeasured(field.inputType())) {
                    MeasureRules.check(bound, text, isStored);
                }
            }
        }
        if (text.length() < rules.minLength()) {
            bound.report(Problem.of("minlength", rules.minLength()));
        } else if (text.length() > rules.maxLength()) {
            bound.report(Problem.of("maxlength", rules.maxLength()));
        }
        checkPatterns(bound, text, parts, patterns);
    }

    private static void checkPatterns(BoundField bound, String text, List<String> parts, Patterns patterns) {
        Pattern own = bound.field().rules().pattern();
        try {
            for (int i = 0; own != null && i < parts.size(); i++) {
                bound.report(patterns.matches(own, parts.get(i)) ? null : Problem.of("pattern"));
            }
            // Only to learn what they cost: the verdict and its words are the validator's.
            for (Pattern ofModel : bound.type().patterns()) {
                if (own == null
                        || ofModel.flags() != own.flags()
                        || !ofModel.pattern().equals(own.pattern())) {
                    patterns.matches(ofModel, text);
                }
            }
        } catch (Refusal tooCostly) {
            // The validator has no budget, so it must not meet this text.
            bound.refuse(Problem.of(tooCostly));
        }
    }
}

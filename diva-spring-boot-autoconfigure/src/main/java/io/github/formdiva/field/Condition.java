package io.github.formdiva.field;

import io.github.formdiva.value.WireText;
import java.math.BigDecimal;
import java.util.List;

/** One entry of {@code show_when}: it holds when the field has one of the texts. The empty text stands for none. */
public record Condition(FormField field, List<String> texts) {

    public boolean holdsFor(List<String> actual) {
        if (actual.stream().allMatch(String::isBlank)) {
            return texts.contains("");
        }
        boolean isNumber =
                field.inputType().equals("number") || field.inputType().equals("range");
        return actual.stream().anyMatch(text -> texts.contains(text) || (isNumber && namesNumber(text)));
    }

    /** 1.50 is 1.5, whichever scale the property keeps. */
    private boolean namesNumber(String text) {
        BigDecimal number = WireText.number(text);
        return number != null
                && texts.stream()
                        .map(WireText::number)
                        .anyMatch(named -> named != null && named.compareTo(number) == 0);
    }
}

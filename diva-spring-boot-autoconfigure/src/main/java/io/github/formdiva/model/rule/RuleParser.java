package io.github.formdiva.model.rule;

import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Keys;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.definition.Node;
import io.github.formdiva.definition.Nodes;
import io.github.formdiva.definition.Place;
import io.github.formdiva.value.Syntax;
import io.github.formdiva.value.WireText;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.springframework.util.unit.DataSize;

/** Reads a field's rule keys as typed values, and reports those that are wrong. */
public record RuleParser(Keys keys, Place place, Mistakes.Reporter report) {

    public void reject(Key key, String fix) {
        report.add(keys.place(key, place), "'" + key.word() + "' cannot be '" + keys.text(key) + "'.", fix);
    }

    /** In the unit of the syntax's step. Null too for one that counts from today or now. */
    public @Nullable BigDecimal bound(Key key, Syntax syntax) {
        String text = keys.text(key);
        BigDecimal bound = text == null ? null : syntax.measure(text);
        if (text != null && bound == null && RelativeTime.parse(text, syntax) == null) {
            reject(key, RelativeTime.hint(syntax));
        }
        return bound;
    }

    /** Null when any value will do. */
    public @Nullable BigDecimal step() {
        String text = keys.text(Key.STEP);
        if (text == null || text.equalsIgnoreCase("any")) {
            return null;
        }
        BigDecimal step = WireText.number(text);
        if (step == null || step.signum() <= 0) {
            reject(Key.STEP, "Write a number above 0, or any.");
            return null;
        }
        return step;
    }

    public int count(Key key, int otherwise) {
        String text = keys.text(key);
        BigDecimal count = text == null ? null : WireText.number(text);
        if (count != null && count.signum() >= 0 && count.scale() == 0) {
            return count.min(BigDecimal.valueOf(Integer.MAX_VALUE)).intValue();
        } else if (text != null) {
            reject(key, "Write a whole number, 0 or more.");
        }
        return otherwise;
    }

    @Nullable
    HtmlPattern pattern(boolean isFromModel) {
        String text = keys.text(Key.PATTERN);
        try {
            if (text == null) {
                return null;
            }
            // A constraint's expression is Java's, and has been spelled so that a browser reads it alike.
            return isFromModel ? new HtmlPattern(text, Pattern.compile(text), null) : HtmlPattern.of(text);
        } catch (PatternSyntaxException e) {
            reject(Key.PATTERN, "Mend the regular expression: " + e.getDescription() + ".");
            return null;
        }
    }

    public @Nullable DataSize size(String key) {
        Node.Entry entry = keys.entry(key);
        if (entry == null || Nodes.isNull(entry.value())) {
            return null;
        }
        try {
            return DataSize.parse(String.valueOf(Nodes.text(entry.value())).toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            report.wrongValue(entry, "a size, such as 500KB or 2MB");
            return null;
        }
    }
}

package io.github.formdiva.model.kind;

import io.github.formdiva.model.rule.BrowserText;
import io.github.formdiva.model.rule.CutText;
import io.github.formdiva.model.rule.PastedText;
import io.github.formdiva.model.rule.RegexBudget;
import io.github.formdiva.model.rule.TextRules;
import io.github.formdiva.value.InputError;
import java.util.EnumSet;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A kind whose value is typed as text, and converted to the property's class. */
public abstract sealed class TypedKind extends Kind permits TextKind, MeasuredKind, PasswordKind {

    private final TextRules rules;
    private final boolean holdsNoWords;

    TypedKind(Definition definition, Holds holds, TextRules rules) {
        super(definition, holds);
        this.rules = rules;
        this.holdsNoWords = syntax().isMeasured()
                || EnumSet.of(ControlType.EMAIL, ControlType.URL, ControlType.TEL)
                        .contains(type.control());
    }

    @Override
    public <R> R reader(Readers<R> readers) {
        return readers.text(this);
    }

    @Override
    public boolean isFreeText() {
        return !type.isMultiple();
    }

    /** A posted text as it is checked and converted. */
    public String clean(String posted) {
        String text = type.control() == ControlType.TEXTAREA ? posted : PastedText.trim(posted);
        return BrowserText.withPlainLineEnds(holdsNoWords ? PastedText.plain(text) : text);
    }

    /** Whether this is what a colour or range, which cannot be empty, posts when it has no value. */
    public boolean meansNoValue(List<String> posted) {
        return type.control().isNeverEmpty() && isUntouched(List.of(), posted);
    }

    /** Why the text must not even be converted, or null. {@code wanted} is the class of the value. */
    public @Nullable InputError checkSyntax(String text, boolean isStored, Class<?> wanted) {
        if (text.length() > Math.max(rules.maxLength(), TextRules.MAX_LENGTH)) {
            return InputError.of("maxlength", rules.maxLength());
        } else if (!isStored && text.contains(CutText.MARK)) {
            return InputError.of("maxlength.cut", CutText.MARK);
        }
        return !isStored && text.indexOf('\0') >= 0 ? InputError.of("characters") : null;
    }

    @Override
    public @Nullable InputError check(Entered entered, RegexBudget budget) {
        InputError error = checkCount(entered.count());
        for (int i = 0; error == null && i < entered.texts().size(); i++) {
            String text = entered.texts().get(i);
            error = checkValue(text, entered);
            error = error != null ? error : rules.checkLength(text);
            error = error != null || rules.pattern() == null ? error : rules.checkPattern(parts(text), budget);
        }
        return error;
    }

    @Override
    public boolean checks(Pattern pattern) {
        Pattern own = rules.pattern();
        return own != null && own.flags() == pattern.flags() && own.pattern().equals(pattern.pattern());
    }

    /** The rules of the input type itself, which go before length and pattern. */
    @Nullable
    InputError checkValue(String text, Entered entered) {
        return null;
    }

    /** The values in one text, each of which must match the pattern. */
    List<String> parts(String text) {
        return List.of(text);
    }
}

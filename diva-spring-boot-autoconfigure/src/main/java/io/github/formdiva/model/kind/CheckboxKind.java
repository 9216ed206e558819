package io.github.formdiva.model.kind;

import io.github.formdiva.i18n.FormTexts;
import io.github.formdiva.value.InputError;
import io.github.formdiva.value.WireText;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One box for yes or no. Its texts are {@code true} and {@code false}, whatever the property holds. */
final class CheckboxKind extends Kind {

    CheckboxKind(Definition definition) {
        super(definition, Holds.VALUE);
    }

    @Override
    public <R> R reader(Readers<R> readers) {
        return readers.checkbox();
    }

    @Override
    public List<String> texts(String stored) {
        if (stored.isEmpty()) {
            return List.of();
        }
        return Boolean.FALSE.equals(WireText.bool(stored)) ? WireText.UNTICKED : WireText.TICKED;
    }

    @Override
    public List<String> defaults(List<String> declared) {
        return declared.stream()
                .map(text -> Objects.toString(WireText.bool(text), text))
                .toList();
    }

    /** An unticked box may be false, or have no value at all. */
    @Override
    public List<String> conditionTexts(List<String> named) {
        return named.stream()
                .flatMap(text -> Boolean.TRUE.equals(WireText.bool(text)) ? Stream.of("true") : Stream.of("false", ""))
                .toList();
    }

    @Override
    public List<String> comparable(List<String> texts) {
        return texts.equals(WireText.UNTICKED) ? List.of() : texts;
    }

    @Override
    public InputError requiredError() {
        return InputError.of("required.checkbox");
    }

    @Override
    public @Nullable String correctionHint(String text) {
        return WireText.bool(text) == null ? "Write true or false, or give the checkbox 'values'." : null;
    }

    @Override
    public boolean changesWithOptions() {
        return true;
    }

    @Override
    public LabelPosition labelPosition() {
        return LabelPosition.AFTER;
    }

    @Override
    public String display(String text, boolean hasStoredSecret, FormTexts texts) {
        return texts.message(text.equals("true") ? "yes" : "no");
    }

    /** The box and its marker. */
    @Override
    public long parameterCount(int options, long parametersInRow) {
        return 2;
    }
}

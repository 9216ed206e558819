package io.github.formdiva.bind.read;

import io.github.formdiva.bind.read.BoundField.Status;
import io.github.formdiva.model.kind.Entered;
import io.github.formdiva.model.kind.TypedKind;
import io.github.formdiva.model.rule.Amounts;
import io.github.formdiva.model.rule.PastedText;
import io.github.formdiva.state.FormContext;
import io.github.formdiva.state.StateLoader;
import io.github.formdiva.state.TextSpelling;
import io.github.formdiva.value.InputError;
import io.github.formdiva.value.InvalidInputException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads text, numbers and dates. A value that the user left alone stays as it is stored, to the last digit. */
class TextReader extends FieldReader {

    final TypedKind kind;

    /** Null unless a draft's answer was typed in another language or time zone. */
    private final @Nullable TypedLocale earlier;

    TextReader(FieldPost post, TypedKind kind) {
        super(post);
        this.kind = kind;
        this.earlier = TypedLocale.of(post);
    }

    /** The page will post it again, and so must spell it as this request does. */
    @Override
    void readConcealed() {
        super.readConcealed();
        List<String> posted = earlier == null ? null : post.texts();
        if (posted != null) {
            try {
                shownTexts = spell(convert(cleaned(withPlainAmounts(posted))));
            } catch (InvalidInputException unreadable) {
                // It had no meaning to keep, and comes back as it was typed.
            }
        }
    }

    @Override
    void readEditable() {
        List<String> all = post.texts();
        if (all == null) {
            keepInitial();
            enter(cleaned(state.storedTexts()), true);
            return;
        }
        boolean several = field.isMultiple() || (field.isHidden() && type.isSeveral());
        List<String> posted = several || all.size() <= 1 ? all : all.subList(0, 1);
        shownTexts = posted;
        try {
            posted = withPlainAmounts(posted);
        } catch (InvalidInputException noAmount) {
            set(Status.FILLED, true);
            fail(noAmount.error());
            return;
        }
        List<String> texts = cleaned(posted);
        shownTexts = posted;
        set(Status.FILLED, !texts.isEmpty() && !kind.meansNoValue(posted));
        if (!isUntouched(posted, texts)) {
            convertAll(texts);
        } else if (earlier == null || stored == null) {
            enter(texts, true);
        } else {
            shownTexts = state.storedTexts();
            enter(cleaned(state.storedTexts()), true);
        }
        if (field.isCompared() && kind.showsValue() && isValid()) {
            // Conditions compare texts, and must not trip over a space or a leading zero.
            List<String> plain =
                    new StateLoader(context(), false).stateOf(field, value).texts();
            // Plain text could be misread in the next post, unless a condition names it.
            if (plain.isEmpty()
                    || !new TextConverter(post, context()).isLocal()
                    || Stream.concat(plain.stream(), texts.stream())
                            .anyMatch(text -> TextSpelling.isNamed(field, text))) {
                shownTexts = plain;
            }
        }
    }

    /** A hidden input holds an amount plain already. */
    private List<String> withPlainAmounts(List<String> posted) {
        Amounts amounts = kind.amounts();
        if (amounts == null || field.isHidden()) {
            return posted;
        }
        Locale locale = earlier != null ? earlier.language() : context().texts().locale();
        List<String> plain = posted.stream()
                .map(text -> PastedText.isBlank(text) ? "" : amounts.toPlain(text, locale))
                .toList();
        if (earlier != null) {
            // The page must not show it as it was typed, in another language's spelling.
            post.keptParts = Map.of();
        }
        return plain;
    }

    /** The texts that are not blank, as they are checked and converted. */
    private List<String> cleaned(List<String> posted) {
        if (posted.size() == 1) {
            String text = posted.get(0);
            if (PastedText.isBlank(text)) {
                return List.of();
            }
            String clean = kind.clean(text);
            return clean.equals(text) ? posted : List.of(clean);
        }
        return posted.stream()
                .filter(text -> !PastedText.isBlank(text))
                .map(kind::clean)
                .toList();
    }

    private boolean isUntouched(List<String> posted, List<String> texts) {
        if (hasNothingStored()) {
            return false;
        } else if (!state.storedTexts().isEmpty()) {
            return kind.isUntouched(storedAsShown(), posted);
        } else if (texts.isEmpty()) {
            return !mustReplaceNull();
        }
        // A colour or range cannot be empty. What it posts instead is a value only if the field needs one.
        return kind.meansNoValue(posted)
                && !kind.isRequired()
                && !mustReplaceNull()
                && (field.defaults().isEmpty() || !kind.isUntouched(field.defaults(), posted));
    }

    /** The stored value as the page spelt it that these texts come from. */
    private List<String> storedAsShown() {
        return earlier == null
                ? state.storedTexts()
                : earlier.read(context(), then -> new TextConverter(post, then).spell(stored));
    }

    /** Hands the texts to the rules, as far as they are well-formed. Tells whether all are. */
    private boolean enter(List<String> texts, boolean isStored) {
        List<String> initial = hasNothingStored() ? context().defaults(field) : state.storedTexts();
        LocalDateTime now = kind.hasMovingBounds() ? context().now() : null;
        Locale locale = context().texts().locale();
        for (int i = 0; i < texts.size(); i++) {
            InputError error = kind.checkSyntax(texts.get(i), isStored, type.item());
            if (error != null) {
                entered = new Entered(texts.subList(0, i), texts.size(), isStored, initial, now, locale);
                fail(error);
                return false;
            }
        }
        entered = new Entered(texts, texts.size(), isStored, initial, now, locale);
        return true;
    }

    final void convertAll(List<String> texts) {
        if (!enter(texts, false)) {
            return;
        }
        try {
            Object converted = convert(texts);
            if (earlier != null && kind.showsValue()) {
                List<String> spelt = spell(converted);
                shownTexts = spelt;
                // A time's bounds are those of this request's zone.
                enter(kind.syntax().hasTime() ? spelt : texts, false);
            }
            // Whether a password differs is not told, as that would confirm a guess.
            accept(converted, !kind.showsValue() || !Values.same(stored, converted));
        } catch (InvalidInputException e) {
            // "A whole number" says more than "in steps of 1", but a field's own bounds say more than those of int.
            String rule = e.error().rule();
            entered = rule.equals("min") || rule.equals("max") ? entered : null;
            fail(e.error());
        }
    }

    private List<String> spell(@Nullable Object converted) {
        return new TextConverter(post, context()).spell(converted);
    }

    private @Nullable Object convert(List<String> texts) {
        return earlier == null
                ? convert(texts, context())
                : earlier.<@Nullable Object>read(context(), then -> convert(texts, then));
    }

    private @Nullable Object convert(List<String> texts, FormContext context) {
        TextConverter converter = new TextConverter(post, context);
        return texts.size() == 1 && !type.isSeveral()
                ? converter.convert(texts.get(0), stored)
                : assemble(converter.convertAll(texts, stored, storedAsShown()));
    }

    /** Invalid text is shown as it was typed, and later fields' conditions cannot wait for the validation. */
    private boolean isValid() {
        try {
            return post.rejection == null
                    && conversionError == null
                    && kind.check(Objects.requireNonNull(entered), post.formReader.postReader.patterns) == null;
        } catch (InvalidInputException tooCostly) {
            fail(tooCostly.error());
            return false;
        }
    }
}

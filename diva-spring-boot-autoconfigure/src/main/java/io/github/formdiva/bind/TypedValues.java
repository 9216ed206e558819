package io.github.formdiva.bind;

import io.github.formdiva.field.FieldState;
import io.github.formdiva.field.FormField;
import io.github.formdiva.field.StoredValues;
import io.github.formdiva.value.Refusal;
import io.github.formdiva.value.WireText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the fields that have no options: text, numbers, dates and the lone checkbox. */
final class TypedValues {

    private TypedValues() {}

    static void read(FieldPost post, @Nullable List<String> all) {
        BoundField bound = post.bound();
        FormField field = bound.field();
        FieldState state = bound.state();
        if (all == null) {
            check(post, cleaned(field, state.storedTexts()), true);
            return;
        }
        boolean several =
                field.isMultiple() || (field.isHidden() && bound.type().isSeveral());
        List<String> posted = several || all.size() <= 1 ? all : all.subList(0, 1);
        List<String> texts = cleaned(field, posted);
        state.show(posted);
        boolean untouched = isUntouched(bound, posted, texts);
        bound.filled(!texts.isEmpty() && !Untouched.standsForNothing(field, posted));
        if (untouched) {
            check(post, texts, true);
        } else {
            convert(post, texts);
        }
        if (!field.dependents().isEmpty() && bound.problems().isEmpty()) {
            // Conditions compare texts, and must not trip over a space or a leading zero.
            Object value = bound.value();
            state.show(
                    value == null
                            ? List.of()
                            : StoredValues.texts(field, value, post.request().call()));
        }
    }

    private static boolean isUntouched(BoundField bound, List<String> posted, List<String> texts) {
        FormField field = bound.field();
        List<String> stored = bound.state().storedTexts();
        if (bound.isFresh()) {
            return false;
        } else if (!stored.isEmpty()) {
            return Untouched.matches(field, stored, posted);
        } else if (texts.isEmpty()) {
            return !bound.refusesStoredNull();
        }
        // What an empty colour or range shows is meant only where a value is called for.
        return Untouched.standsForNothing(field, posted)
                && !field.isRequired()
                && !bound.refusesStoredNull()
                && (field.defaults().isEmpty() || !Untouched.matches(field, field.defaults(), posted));
    }

    /** Checks and converts texts that are to be written. */
    static void convert(FieldPost post, List<String> texts) {
        BoundField bound = post.bound();
        boolean widgetAgrees = bound.problems().isEmpty();
        check(post, texts, false);
        if (bound.isUnreadable()) {
            return;
        }
        try {
            Object value = texts.size() == 1 && !bound.type().isSeveral()
                    ? Values.parse(bound, texts.get(0))
                    : Values.assemble(
                            bound,
                            texts.stream()
                                    .map(text -> Values.parse(bound, text))
                                    .toList());
            bound.take(value, bound.field().isSecret() || !Values.same(bound.stored(), value));
        } catch (Refusal refusal) {
            Problem problem = Problem.of(refusal);
            // "A whole number" says more than "in steps of 1", but a field's own bounds say more than those of int.
            if (widgetAgrees && !problem.rule().equals("min") && !problem.rule().equals("max")) {
                bound.problems(List.of());
            }
            bound.refuse(problem);
        }
    }

    private static void check(FieldPost post, List<String> texts, boolean isStored) {
        BoundField bound = post.bound();
        bound.report(Problem.ofCount(bound.field(), texts.size()));
        for (int i = 0; i < texts.size(); i++) {
            TextRules.check(bound, texts.get(i), isStored, post.request().patterns());
        }
    }

    /** The texts that are not blank, trimmed and with plain line ends. */
    private static List<String> cleaned(FormField field, List<String> posted) {

        if (posted.size() == 1 && !posted.get(0).isBlank()) {
            String text = cleaned(field, posted.get(0));
            return text.equals(posted.get(0)) ? posted : List.of(text);
        }
        List<String> texts = new ArrayList<>(posted.size());
        for (int i = 0; i < posted.size(); i++) {
            String text = posted.get(i);
            if (!text.isBlank()) {
                texts.add(cleaned(field, text));
            }
        }
        return texts;
    }

    private static String cleaned(FormField field, String text) {
        return Untouched.withPlainLineEnds(field.inputType().equals("textarea") ? text : text.strip());
    }

    static void readBox(BoundField bound, @Nullable List<String> posted) {
        FormField field = bound.field();
        boolean wasTicked = bound.state().storedTexts().equals(WireText.TICKED);
        boolean ticked = posted == null && wasTicked;
        try {
            if (posted != null) {
                ticked = isTicked(posted);
                take(bound, ticked, wasTicked);
            }
        } catch (Refusal refusal) {
            bound.refuse(Problem.of(refusal));
        }
        if (!ticked && field.isRequired()) {
            bound.report(Problem.required(field));
        }
    }

    private static void take(BoundField bound, boolean ticked, boolean wasTicked) {
        List<String> texts = ticked ? WireText.TICKED : WireText.UNTICKED;
        bound.state().show(texts);
        bound.filled(ticked);
        boolean needsFalse = bound.refusesStoredNull()
                || (bound.stored() == null && bound.field().defaults().equals(WireText.TICKED));
        if (bound.isFresh() || ticked != wasTicked || needsFalse) {
            bound.take(Values.assemble(bound, List.of(Values.parse(bound, texts.get(0)))), true);
        }
    }

    private static boolean isTicked(List<String> posted) {
        boolean ticked = false;
        for (String text : posted) {
            Boolean value = text.isBlank() ? Boolean.FALSE : WireText.bool(text.strip());
            if (value == null) {
                throw new Refusal("invalid");
            }
            ticked |= value;
        }
        return ticked;
    }
}

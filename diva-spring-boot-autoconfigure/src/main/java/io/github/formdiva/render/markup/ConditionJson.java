package io.github.formdiva.render.markup;

import io.github.formdiva.model.Condition;
import io.github.formdiva.model.Conditions;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.rule.Amounts;
import io.github.formdiva.state.Comparisons;
import io.github.formdiva.state.FieldState;
import io.github.formdiva.state.FormState;
import io.github.formdiva.state.TextSpelling;
import io.github.formdiva.value.Syntax;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Conditions as the script's {@code compare.js} reads them: a list, all of which must hold. */
record ConditionJson(MarkupPlan plan, FormState form) {

    String all(List<Conditions> parts) {
        return array(parts.stream()
                .flatMap(part -> part.alternatives().size() == 1
                        ? part.all().map(this::one)
                        : Stream.of("{\"any\":"
                                + array(part.alternatives().stream()
                                        .map(each -> array(each.stream().map(this::one)))) + "}")));
    }

    /** What the user cannot change is judged here, and the value of a denied field never reaches the page. */
    private String one(Condition condition) {
        Comparisons comparisons = new Comparisons(form.context(), form::nearest);
        if (condition.fields().noneMatch(this::isOpen) || condition.fields().anyMatch(this::isSecret)) {
            boolean holds = condition.isPlain()
                    ? isAmong(condition, form.nearest(condition.field()).effectiveTexts())
                    : comparisons.holds(condition);
            return "{\"kept\":" + holds + "}";
        } else if (condition.isPlain()) {
            return plain(condition);
        }
        FormField other = condition.other();
        String right = other == null
                ? "{\"texts\":" + texts(comparisons.operand(condition)) + "}"
                : side(other, condition.syntax(), comparisons);
        return "{\"is\":\"" + condition.operator().word() + "\",\"as\":\""
                + condition.syntax().code() + "\",\"left\":" + side(condition.field(), condition.syntax(), comparisons)
                + ",\"right\":" + right + "}";
    }

    private boolean isOpen(FormField field) {
        return field.isEditable() && !form.nearest(field).isDenied();
    }

    private boolean isSecret(FormField field) {
        return form.nearest(field).isDenied() && !form.nearest(field).has(FieldState.Flag.OFF_PAGE);
    }

    /**
     * {@code kept} is the result for the stored value, which counts while the other field is itself not shown.
     * {@code holds} is the result for the typed text in the page.
     */
    private String plain(Condition condition) {
        FormField field = condition.field();
        FieldState state = form.nearest(field);
        boolean isFreeText = field.kind().isFreeText() && !state.isConcealed();
        return "{\"name\":" + ScriptHooks.json(plan.nameOf(field)) + ",\"values\":" + texts(condition.texts())
                + ",\"kept\":"
                + isAmong(condition, state.storedTexts())
                + (isFreeText ? ",\"holds\":" + isAmong(condition, state.effectiveTexts()) : "") + "}";
    }

    private static boolean isAmong(Condition condition, List<String> texts) {
        return condition.operator().holds(condition.syntax(), texts, condition.texts());
    }

    /** {@code texts} count while the field is not shown or cannot be read, and {@code shown} while its text is unchanged. */
    private String side(FormField field, Syntax syntax, Comparisons comparisons) {
        List<String> plain = comparisons.texts(field, syntax);
        String current = texts(plain);
        if (!isOpen(field)) {
            return "{\"texts\":" + current + "}";
        }
        FieldState state = form.nearest(field);
        boolean isFreeText = field.kind().isFreeText() && !state.isConcealed();
        // The script cannot read a format or a time zone, so the server's reading stands in.
        boolean isReadable = state.effectiveTexts().containsAll(plain);
        return "{\"name\":" + ScriptHooks.json(plan.nameOf(field)) + ",\"texts\":"
                + (isReadable ? texts(field.kind().comparable(state.storedTexts())) : current)
                + (isFreeText ? ",\"shown\":" + current : "") + local(field, syntax) + "}";
    }

    /** How the user may spell a number in a text control. */
    private String local(FormField field, Syntax syntax) {
        Amounts amounts = field.isHidden() ? null : field.kind().amounts();
        if (!syntax.isNumber() || (amounts == null && !TextSpelling.isOpen(field))) {
            return "";
        }
        Locale locale = plan.locale();
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
        return ",\"local\":{\"point\":" + ScriptHooks.json(String.valueOf(symbols.getDecimalSeparator()))
                + ",\"groups\":"
                + ScriptHooks.json("" + symbols.getGroupingSeparator() + symbols.getMonetaryGroupingSeparator())
                + ",\"signs\":" + texts(amounts == null ? List.of() : amounts.signs(locale)) + "}";
    }

    static String texts(List<String> texts) {
        return array(texts.stream().map(ScriptHooks::json));
    }

    private static String array(Stream<String> items) {
        return items.collect(Collectors.joining(",", "[", "]"));
    }
}

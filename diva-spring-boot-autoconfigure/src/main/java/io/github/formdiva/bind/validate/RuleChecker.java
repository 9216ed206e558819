package io.github.formdiva.bind.validate;

import io.github.formdiva.bind.read.BoundField;
import io.github.formdiva.bind.read.BoundForm;
import io.github.formdiva.model.Condition;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.Operator;
import io.github.formdiva.model.kind.Entered;
import io.github.formdiva.options.OptionSet;
import io.github.formdiva.state.Comparisons;
import io.github.formdiva.state.FieldState;
import io.github.formdiva.state.FormContext;
import io.github.formdiva.value.InputError;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Checks {@code required_when} and {@code must} in a form or row.
 *
 * @param isWhole false for a step or a live check, where a rule that needs a later step's answer waits
 */
record RuleChecker(BoundForm form, @Nullable RuleChecker outer, boolean isWhole) {

    BoundForm checkRequired() {
        return form.map(field -> (isMissing(field)
                        ? field.withErrors(List.of(field.field().kind().requiredError()))
                        : field)
                .mapRows(row -> new RuleChecker(row, this, isWhole).checkRequired()));
    }

    private boolean isMissing(BoundField field) {
        Entered entered = field.entered();
        return field.field().isRequiredAtTimes()
                && entered != null
                && entered.count() == 0
                && field.errors().isEmpty()
                && field.field()
                        .requiredWhen()
                        .hold(condition ->
                                !waits(field, condition) && comparisons().holds(condition));
    }

    /** Call it once the fields have their own errors. */
    BoundForm checkMust() {
        return form.map(field -> withBrokenMust(field).mapRows(row -> new RuleChecker(row, this, isWhole).checkMust()));
    }

    private BoundField withBrokenMust(BoundField field) {
        for (Condition condition : field.field().links().must) {
            if (applies(field, condition) && !comparisons().holds(condition)) {
                return field.withErrors(List.of(error(condition)));
            }
        }
        return field;
    }

    private boolean applies(BoundField field, Condition condition) {
        Entered entered = field.entered();
        FormField other = condition.other();
        if (entered == null || !field.errors().isEmpty() || isEmpty(field.field()) || waits(field, condition)) {
            return false;
        } else if (other == null) {
            // Time may have put a stored value out of range.
            return !condition.isRelative() || field.is(BoundField.Status.DIRTY);
        }
        return bound(other).errors().isEmpty()
                && !(condition.operator().isOrdering()
                        && comparisons().texts(other, condition.syntax()).isEmpty());
    }

    /** A checkbox is false, also where the post leaves it out. */
    private boolean isEmpty(FormField field) {
        return (!field.kind().syntax().isYesOrNo() || field.kind().hasOptions())
                && state(field).effectiveTexts().stream().allMatch(String::isBlank);
    }

    private boolean waits(BoundField field, Condition condition) {
        return !isWhole && form.context().form().waitsForTheEnd(field.field(), condition);
    }

    private Comparisons comparisons() {
        return new Comparisons(form.context(), this::state);
    }

    private BoundField bound(FormField field) {
        return outer == null || form.stored().fields().holds(field) ? form.field(field) : outer.bound(field);
    }

    /** A password's state has no text, so it gets what was typed. */
    private FieldState state(FormField field) {
        BoundField bound = bound(field);
        Entered entered = bound.entered();
        return field.kind().showsValue() || entered == null
                ? bound.state()
                : bound.state().withTexts(entered.texts());
    }

    private InputError error(Condition condition) {
        Operator operator = condition.operator();
        String code = "must." + operator.word()
                + (operator.isOrdering() && condition.syntax().isTemporal() ? ".date" : "");
        FormField other = condition.other();
        if (other != null
                ? bound(other).state().isDenied()
                : !condition.field().kind().showsValue()) {
            // No message has this code, so the general one stands in, and names no denied field and no password.
            return InputError.of(code + ".denied");
        } else if (other != null) {
            return InputError.of(code + ".field", form.context().texts().quotedLabel(other));
        }
        List<String> named = comparisons().operand(condition).stream()
                .filter(text -> !text.isEmpty())
                .toList();
        if (named.isEmpty()) {
            return InputError.of(code + ".blank");
        }
        String shown = named.stream().map(text -> shown(condition, text)).collect(Collectors.joining(", "));
        return InputError.of(named.size() > 1 ? code + ".list" : code, shown);
    }

    /** A text of the definition as the user knows it from the control. */
    private String shown(Condition condition, String text) {
        FormContext context = form.context();
        FormField field = condition.field();
        if (field.kind().hasOptions()) {
            OptionSet options = Objects.requireNonNullElseGet(
                    state(field).details().options(),
                    () -> context.declaredOptions().of(field));
            return options.position(text) < 0
                    ? text
                    : options.get(options.position(text)).label();
        }
        String own = field.kind().display(text, false, context.texts());
        return own != null ? own : condition.syntax().hasTime() ? text.replace('T', ' ') : text;
    }
}

package io.github.formdiva.state;

import io.github.formdiva.model.Condition;
import io.github.formdiva.model.Conditions;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.Operator;
import io.github.formdiva.model.rule.RelativeTime;
import io.github.formdiva.options.OptionMatch;
import io.github.formdiva.value.MultiValues;
import io.github.formdiva.value.Syntax;
import java.util.List;
import java.util.function.Function;

/** Judges conditions by the values that saving would leave. The function gives the state of any field that they name. */
public record Comparisons(FormContext context, Function<FormField, FieldState> states) {

    public boolean hold(Conditions conditions) {
        return conditions.hold(this::holds);
    }

    public boolean holds(Condition condition) {
        FormField field = condition.field();
        List<String> texts =
                condition.isPlain() ? states.apply(field).effectiveTexts() : texts(field, condition.syntax());
        List<String> named = operand(condition);
        // Options that are still to be looked up may spell the value otherwise.
        if (!condition.operator().isOrdering()
                && field.kind().hasOptions()
                && !context.usesDeclaredOptions(field)
                && OptionMatch.isNamedIn(named, states.apply(field).value(), texts)) {
            return condition.operator() == Operator.EQ;
        }
        return condition.operator().holds(condition.syntax(), texts, named);
    }

    /** What the condition's field is compared with. The empty text stands for no value. */
    public List<String> operand(Condition condition) {
        FormField other = condition.other();
        if (other != null) {
            List<String> texts = texts(other, condition.syntax());
            return texts.isEmpty() ? List.of("") : texts;
        } else if (!condition.isRelative()) {
            return condition.texts();
        }
        return condition.texts().stream()
                .map(text -> {
                    RelativeTime time = RelativeTime.parse(text, condition.syntax());
                    return time == null ? text : time.text(context.now(), condition.syntax());
                })
                .toList();
    }

    /** The field's texts that are not blank, in plain spelling. */
    public List<String> texts(FormField field, Syntax syntax) {
        FieldState state = states.apply(field);
        if (syntax.isMeasured()
                && !field.kind().syntax().isMeasured()
                && state.value() != null
                && (syntax.isTemporal() || !field.kind().hasOptions())) {
            // The control may hold the value in a locale's spelling, in a format or with a time zone.
            return MultiValues.items(state.value()).stream()
                    .map(item -> context.environment().format().text(item, syntax, context.request()))
                    .toList();
        }
        return field.kind()
                .comparable(state.effectiveTexts().stream()
                        .filter(text -> !text.isBlank())
                        .toList());
    }
}

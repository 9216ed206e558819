package io.github.formdiva.bind.validate;

import io.github.formdiva.bind.input.Intent;
import io.github.formdiva.bind.read.BoundField;
import io.github.formdiva.bind.read.BoundForm;
import io.github.formdiva.bind.read.ReadResult;
import io.github.formdiva.bind.validate.ValidationResult.Entry;
import io.github.formdiva.bind.write.DryRun;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.kind.Entered;
import io.github.formdiva.model.kind.Kind;
import io.github.formdiva.model.rule.RegexBudget;
import io.github.formdiva.value.InputError;
import io.github.formdiva.value.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The third step of binding: the fields' rules, then the application's setters and constraints on a copy. */
public final class FormValidator {

    private FormValidator() {}

    /** Validates as much as the post asks for. */
    public static ValidationResult validate(ReadResult read) {
        if (read.truncation() == null && read.intent() == Intent.SAVE) {
            return validate(read.form());
        } else if (read.truncation() == null && read.intent() == Intent.LIVE_CHECK) {
            return validate(read.form(), field -> field.is(BoundField.Status.LIVE_CHECKED));
        }
        // An action only changes the page, and what a truncated post lacks is not the user's fault.
        return ValidationResult.skipped(read.form(), read.truncation());
    }

    /** Validates the whole form, with the errors that belong to no field, such as a version conflict. */
    public static ValidationResult validate(BoundForm form) {
        ConstraintChecker.Result result = check(form, field -> true, true);
        BoundForm checked = result.form();
        List<Entry> errors = errorsOf(checked, field -> true);
        boolean hasGlobal = !result.globalErrors().isEmpty();
        for (Entry entry : errors) {
            hasGlobal |= entry.error().isGlobal();
        }
        if (!hasGlobal) {
            return new ValidationResult(checked, errors);
        }
        // Some errors that are found at a field, such as a conflict, are reported once for the whole form.
        Stream<InputError> moved = errors.stream().map(Entry::error).filter(InputError::isGlobal);
        List<InputError> global =
                Stream.concat(moved, result.globalErrors().stream()).distinct().toList();
        errors.removeIf(entry -> entry.error().isGlobal());
        global.forEach(error -> errors.add(new Entry(null, OptimisticLock.describe(error, checked))));
        boolean hasConflict = global.contains(OptimisticLock.CONFLICT);
        return new ValidationResult(hasConflict ? OptimisticLock.withCurrentVersions(checked) : checked, errors);
    }

    /** Validates some of the fields, and reports only the errors that are shown at them. */
    public static ValidationResult validate(BoundForm form, Predicate<BoundField> selected) {
        BoundForm checked = form.locate(selected).isEmpty()
                ? form
                : check(form, selected, false).form();
        List<Entry> errors = errorsOf(checked, selected);
        errors.removeIf(entry -> entry.error().isGlobal());
        return new ValidationResult(checked, List.copyOf(errors));
    }

    private static ConstraintChecker.Result check(BoundForm form, Predicate<BoundField> selected, boolean isWhole) {
        boolean hasRules = form.context().form().hasRules();
        BoundForm demanded = hasRules ? new RuleChecker(form, null, isWhole).checkRequired() : form;
        RegexBudget patterns = new RegexBudget();
        // All fields, since the dry run writes all, and text that is over the budget must not reach the copy.
        BoundForm ruled =
                OptionalOwners.resolve(OptimisticLock.check(demanded)).mapDeep(field -> checkRules(field, patterns));
        DryRun dryRun = DryRun.of(ruled);
        dryRun.logRefusals();
        // A 'must' has to know whether the field that it names has an error.
        Predicate<BoundField> constrained =
                hasRules ? selected.or(field -> field.field().isCompared()) : selected;
        ConstraintChecker.Result result = dryRun.check(() ->
                new ConstraintChecker(dryRun, form.context().environment().beans(), constrained, isWhole).check(ruled));
        if (!hasRules) {
            return result;
        }
        BoundForm compared = new RuleChecker(result.form(), null, isWhole).checkMust();
        return new ConstraintChecker.Result(
                new UniqueChecker(selected, isWhole).check(compared, dryRun.copyOf(ruled)), result.globalErrors());
    }

    /** A field gets one error here: an earlier step's, else its first broken rule, else why it has no value. */
    private static BoundField checkRules(BoundField field, RegexBudget patterns) {
        Entered entered = field.entered();
        BoundField checked = field;
        try {
            if (entered != null) {
                Kind kind = field.field().kind();
                InputError broken = kind.check(entered, patterns);
                checked = withFirstError(checked, broken);
                // Only to learn what they cost. The result and its message are left to Bean Validation.
                for (int i = 0; i < field.type().patterns().size(); i++) {
                    Pattern pattern = field.type().patterns().get(i);
                    if (broken != null || !kind.checks(pattern)) {
                        entered.texts().forEach(text -> patterns.matches(pattern, text));
                    }
                }
            }
        } catch (InvalidInputException tooCostly) {
            // Bean Validation has no budget, so it must not meet this text.
            return checked.failed(tooCostly.error());
        }
        return withFirstError(checked, field.conversionError());
    }

    private static BoundField withFirstError(BoundField field, @Nullable InputError error) {
        return error == null || !field.errors().isEmpty() ? field : field.withErrors(List.of(error));
    }

    private static List<Entry> errorsOf(BoundForm form, Predicate<BoundField> selected) {
        List<Entry> errors = new ArrayList<>();
        for (BoundForm.Located located : form.locate(field -> !field.errors().isEmpty() && selected.test(field))) {
            // A file's name has no control of its own.
            FormField file = located.field().field().links().namedFile;
            BoundForm.Located shown = file == null
                    ? located
                    : new BoundForm.Located(
                            located.form(), located.path(), located.form().field(file));
            located.field().errors().forEach(error -> errors.add(new Entry(shown, error)));
        }
        return errors;
    }
}

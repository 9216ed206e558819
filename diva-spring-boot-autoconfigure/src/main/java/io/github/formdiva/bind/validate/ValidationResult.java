package io.github.formdiva.bind.validate;

import io.github.formdiva.bind.read.BoundForm;
import io.github.formdiva.value.InputError;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A post that has been validated. The errors are in the order of the fields, and then those of the whole form. */
public record ValidationResult(BoundForm form, List<Entry> errors) {

    /** One error. The field is null for an error of the whole form. */
    public record Entry(BoundForm.@Nullable Located field, InputError error) {}

    /** A form that is not validated, and has no error or only this one. */
    public static ValidationResult skipped(BoundForm form, @Nullable InputError error) {
        return new ValidationResult(form, error == null ? List.of() : List.of(new Entry(null, error)));
    }

    /** With one more error of the whole form. */
    public ValidationResult with(InputError error) {
        return new ValidationResult(
                form,
                Stream.concat(errors.stream(), Stream.of(new Entry(null, error)))
                        .toList());
    }
}

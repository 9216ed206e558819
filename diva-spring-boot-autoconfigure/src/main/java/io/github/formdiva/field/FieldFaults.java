package io.github.formdiva.field;

import io.github.formdiva.error.DataException;
import io.github.formdiva.error.DivaException;
import io.github.formdiva.error.UsageException;
import io.github.formdiva.value.MissingPropertyException;

/** Errors about a field's data, each naming the form and the field. */
public record FieldFaults(String form, String field) {

    public DivaException cannotRead(RuntimeException cause) {
        if (cause instanceof MissingPropertyException missing) {
            return new DataException(
                    "property.missing",
                    "Form [_1], field [_2]: the class [_3] has no property [_4]. Add a getter, or say 'mapped: false'",
                    form,
                    field,
                    missing.owner().getName(),
                    missing.property());
        } else if (cause instanceof DivaException ours) {
            boolean named = !(ours instanceof DataException) || ours.args().contains(field);
            return named
                    ? ours
                    : new DataException(
                            ours, ours.code(), "Form [_1], field [_2]: [_3]", form, field, ours.getMessage());
        } else if (cause.getClass().getSimpleName().equals("LazyInitializationException")) {
            return new DataException(
                    cause,
                    "property.lazy",
                    "Form [_1], field [_2]: the value is lazy and its entity is detached. Fetch it with the entity"
                            + " (@EntityGraph or join fetch), or call Diva inside the transaction",
                    form,
                    field);
        }
        return new DataException(
                cause,
                "property.unreadable",
                "Form [_1], field [_2]: reading the value failed with [_3]",
                form,
                field,
                cause.toString());
    }

    public DivaException cannotWrite(Class<?> owner, String reason) {
        return new DataException(
                "property.unwritable",
                "Form [_1], field [_2]: cannot write to [_3]. " + reason,
                form,
                field,
                owner.getName());
    }

    public DivaException lacksOptions() {
        return new UsageException(
                "options.missing",
                "Form [_1], field [_2]: an association has no options until 'choices' names a ChoiceSource or says"
                        + " 'all', or the call passes values",
                form,
                field);
    }
}

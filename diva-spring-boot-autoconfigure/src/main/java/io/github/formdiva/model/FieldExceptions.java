package io.github.formdiva.model;

import io.github.formdiva.error.DataException;
import io.github.formdiva.error.DivaException;
import io.github.formdiva.error.UsageException;
import io.github.formdiva.value.bean.MissingPropertyException;

/** Errors about a field's data, each naming the form and the field. */
public record FieldExceptions(String form, String field) {

    public DivaException cannotRead(RuntimeException cause) {
        if (cause instanceof MissingPropertyException missing) {
            String message =
                    "Form [_1], field [_2]: the class [_3] has no property [_4]. Add a getter, or say 'mapped: false'";
            String owner = missing.owner().getName();
            return new DataException("property.missing", message, form, field, owner, missing.property());
        } else if (cause instanceof DataException data && !data.args().contains(field)) {
            return new DataException(data, data.code(), "Form [_1], field [_2]: [_3]", form, field, data.getMessage());
        } else if (cause instanceof DivaException ours) {
            return ours;
        } else if (isLazyLoading(cause)) {
            String message = "Form [_1], field [_2]: the value is lazy and its entity is detached. Fetch it with the"
                    + " entity (@EntityGraph or join fetch), or call Diva inside the transaction";
            return new DataException(cause, "property.lazy", message, form, field);
        }
        String message = "Form [_1], field [_2]: reading the value failed with [_3]";
        return new DataException(cause, "property.unreadable", message, form, field, cause.toString());
    }

    public static boolean isLazyLoading(RuntimeException cause) {
        return cause.getClass().getSimpleName().equals("LazyInitializationException");
    }

    public DivaException detached() {
        String message = "Form [_1], field [_2]: saving it has to change or load an entity that is detached. Make the"
                + " handler @Transactional, so that loading, bind and apply() share one transaction, or turn on spring.jpa.open-in-view";
        return new UsageException("entity.detached", message, form, field);
    }

    public DivaException cannotWrite(Class<?> owner, String reason) {
        String message = "Form [_1], field [_2]: cannot write to [_3]. " + reason;
        return new DataException("property.unwritable", message, form, field, owner.getName());
    }

    public DivaException lacksOptions() {
        String message = "Form [_1], field [_2]: an association has no options until 'choices' names a ChoiceSource"
                + " or says 'all', or the call passes values. To edit child entities, list their 'fields'";
        return new UsageException("options.missing", message, form, field);
    }
}

package io.github.formdiva.bind.input;

import io.github.formdiva.model.FormField;
import io.github.formdiva.state.WaitingFile;
import org.jspecify.annotations.Nullable;

/** The uploads of earlier posts that this user may bring into this form. */
public interface WaitingFiles {

    WaitingFiles NONE = (field, parameter, id) -> null;

    /** Null for an id that is unknown, or was given for another owner, form or field. */
    @Nullable
    WaitingFile find(FormField field, String parameter, String id);
}

package io.github.formdiva.model.resolve;

import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Keys;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.model.FormEnvironment;
import io.github.formdiva.model.FormField;
import io.github.formdiva.value.bean.Property;
import io.github.formdiva.value.bean.PropertyPath;
import java.util.List;

/** The mistakes in {@code prefix}, {@code suffix}, {@code counter} and {@code span}. */
record AdornmentChecks(FormField field, FormEnvironment environment, Mistakes.Reporter report) {

    private static final int MAX_SPAN = 6;

    void run() {
        Keys keys = field.keys();
        String span = keys.text(Key.SPAN);
        if (span != null && (Integer.parseInt(span) < 1 || Integer.parseInt(span) > MAX_SPAN)) {
            report.add(field.place(Key.SPAN), "'span' cannot be " + span + ".", "Write 1 to " + MAX_SPAN + ".");
        }
        // A derived form may hide a field that has them.
        if (field.isHidden()) {
            return;
        }
        for (Key key : List.of(Key.PREFIX, Key.SUFFIX)) {
            if (keys.has(key) && !field.kind().appearance().takesAffixes()) {
                refuse(key, "Write the text in the label or comment.");
            }
        }
        if (keys.flag(Key.COUNTER, false)) {
            checkCounter();
        }
    }

    private void checkCounter() {
        if (!field.kind().appearance().takesAffixes()
                || !field.kind().appearance().hasWidthAttribute()) {
            refuse(Key.COUNTER, "Use a type for text, such as text or textarea.");
        } else if (!field.keys().has(Key.MAXLENGTH) && !mayGetLengthFromColumn()) {
            report.add(field.place(Key.COUNTER), "'counter' has no limit to count to.", "Add 'maxlength'.");
        }
    }

    /** The database is asked only after startup. */
    private boolean mayGetLengthFromColumn() {
        PropertyPath.Destination model = field.model();
        return model != null
                && model.properties().stream().map(Property::owner).anyMatch(environment.persistence()::isPersistent);
    }

    private void refuse(Key key, String fix) {
        report.add(field.place(key), "A field of type '" + field.type() + "' cannot have a " + key.word() + ".", fix);
    }
}

package io.github.formdiva;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One option of a select, radio or checkbox field. Unlike a plain string, its text is never cut at a colon.
 *
 * @param value text, a number, an enum constant or an entity
 * @param label null to take it from the value, or from the field's {@code choice_label}
 * @param group the label of the group that holds the option
 * @param disabled whether the option is shown but cannot be chosen
 */
public record Choice(
        Object value, @Nullable String label, @Nullable String group, boolean disabled) {

    public Choice {
        Objects.requireNonNull(value, "A Choice needs a value");
    }

    /** An option labelled by its value. */
    public static Choice of(Object value) {
        return new Choice(value, null, null, false);
    }

    /** An option with a label of its own. */
    public static Choice of(Object value, String label) {
        return new Choice(value, label, null, false);
    }

    /** This option, under a group's label. */
    public Choice inGroup(String group) {
        return new Choice(value, label, group, disabled);
    }

    /** This option, shown but not selectable. */
    public Choice asDisabled() {
        return new Choice(value, label, group, true);
    }
}

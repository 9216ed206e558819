package io.github.formdiva;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A visible field and its value, as plain text that the template escapes. */
public interface DataValue {

    /** The field's name. */
    String name();

    /** The field's type. */
    String type();

    /** The field's label. */
    String label();

    /** The id of the field's control. */
    String id();

    /** The value as a control would hold it, several joined by commas. Null without one, and for a password or file. */
    @Nullable
    String value();

    /** The field's comment, or null. */
    @Nullable
    String comment();

    /** The field's keys by their long names, with strings, lists and maps as values. */
    Map<String, Object> definition();
}

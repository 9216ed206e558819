package io.github.formdiva.value;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The constraint behind an error, for Spring's codes and for languages that Diva has no words in. */
public interface FailedConstraint {

    /** The annotation's simple name. */
    String name();

    /** Its attributes in alphabetical order, as Spring passes them to a message. */
    List<Object> arguments();

    /** The error that Diva would report if the constraint had no message of its own; null if it has none for it. */
    @Nullable
    InputError standardError();

    /** The validator's own message; null if it has none in this language. */
    @Nullable
    String text(Locale locale);
}

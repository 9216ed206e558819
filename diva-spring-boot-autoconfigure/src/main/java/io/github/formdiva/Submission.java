package io.github.formdiva;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ProblemDetail;
import org.springframework.validation.Errors;

/**
 * A request, read and checked against a form. Nothing is written before {@link #apply()}.
 *
 * @param <T> the target's type
 */
public interface Submission<T> {

    /** Whether the request held any of the form's parameters. */
    boolean isSubmitted();

    /** Whether the form was submitted to be saved, and has no errors. */
    boolean isValid();

    /** The errors, by bare field name. An error added here counts like one from {@link #reject}. */
    Errors errors();

    /** The typed value that {@link #apply()} would leave. An unmapped file is a {@code MultipartFile}. */
    @Nullable
    Object value(String name);

    /** Replaces what {@link #apply()} writes for a field, such as a password with its hash. */
    void set(String name, @Nullable Object value);

    /** The names of the fields whose value differs from the stored one. */
    Set<String> changed();

    /**
     * Adds an error.
     *
     * @param field null for an error of the whole form
     * @param code looked up in the application's messages
     * @param message shown when the code has no message
     */
    void reject(@Nullable String field, String code, String message);

    /** The form with what was typed and the errors. */
    RenderedForm form();

    /** The errors for an API client, as a list of {@code field}, {@code code} and {@code message} in {@code errors}. */
    ProblemDetail problem();

    /** Writes every changed field or none, and returns the target: for a record or a class, a new object. */
    T apply();
}

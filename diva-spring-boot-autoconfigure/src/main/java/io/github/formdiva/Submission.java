package io.github.formdiva;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ProblemDetail;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.springframework.validation.MapBindingResult;
import org.springframework.validation.Validator;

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
     * @param message shown when the code has no message; null for Diva's own text, as for {@code unique} or
     *     {@code required}
     */
    void reject(@Nullable String field, String code, @Nullable String message);

    /**
     * Runs a Spring {@code Validator} on an object that holds the posted values, and adds its errors. The target is left
     * alone. Nothing runs for a request that neither saves nor checks a field.
     *
     * @param hints for a {@code SmartValidator}, such as validation groups
     * @return this submission
     */
    default Submission<T> validate(Validator validator, Object... hints) {
        throw new UnsupportedOperationException("This submission has no object that holds the posted values");
    }

    /**
     * Adds {@link #form()} as {@code form}, and the errors as the {@code BindingResult} of the attribute {@code name},
     * where MockMvc and a view's own error tags look for them. The attribute itself is added if it is missing.
     */
    default void addTo(Model model, String name) {
        MapBindingResult result = new MapBindingResult(Map.of(), name);
        errors().getAllErrors().forEach(result::addError);
        model.addAttribute("form", form()).addAttribute(BindingResult.MODEL_KEY_PREFIX + name, result);
    }

    /** The form with what was typed and the errors. */
    RenderedForm form();

    /** The errors for an API client, as a list of {@code field}, {@code code} and {@code message} in {@code errors}. */
    ProblemDetail problem();

    /** Writes every changed field or none, and returns the target: for a record or a class, a new object. */
    T apply();
}

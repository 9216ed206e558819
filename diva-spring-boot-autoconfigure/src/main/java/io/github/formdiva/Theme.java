package io.github.formdiva;

import org.jspecify.annotations.Nullable;

/** The classes and the order of a field's parts. Declare one as a bean, and name it in {@code diva.theme} or a form. */
public interface Theme {

    /** The name that {@code theme} refers to. */
    String name();

    /** The part's CSS classes, or null for none. Later releases may add parts. */
    @Nullable
    String classes(Part part);

    /**
     * Trusted markup for the inside of a field's container, holding each of {@code {label}}, {@code {comment}},
     * {@code {errors}} and {@code {control}} once. A group's legend always comes first, as HTML demands.
     */
    default String layout() {
        return "{label}{comment}{errors}{control}";
    }

    /** What a theme can give classes to. */
    enum Part {
        /** The container of one field. */
        FIELD,
        /** Added to the container of a field with errors. */
        INVALID_FIELD,
        /** A field's label. */
        LABEL,
        /** The legend of a group of controls. */
        LEGEND,
        /** The mark beside a required field's label. */
        REQUIRED,
        /** A field's comment. */
        COMMENT,
        /** The container of a field's errors. */
        ERRORS,
        /** The word before each error, which a theme may show to screen readers only. */
        ERROR_PREFIX,
        /** An input or textarea that no other part covers. */
        INPUT,
        /** A select. */
        SELECT,
        /** A range input. */
        RANGE,
        /** A colour input. */
        COLOR,
        /** A checkbox or radio button. */
        CHECK,
        /** The container of one checkbox or radio button and its label. */
        CHECK_ROW,
        /** The label of one checkbox or radio button. */
        CHECK_LABEL,
        /** Added to a control with errors. */
        INVALID_CONTROL,
        /** Added to a control with a {@code width}. */
        SIZED_CONTROL,
        /** The container of a second control in one field, such as a repeated password. */
        SECOND_CONTROL,
        /** A button. */
        BUTTON,
        /** A table. */
        TABLE,
        /** A value on a read-only page. */
        VALUE,
        /** The error summary. */
        SUMMARY,
        /** The heading of the error summary. */
        SUMMARY_TITLE,
        /** A link in the error summary. */
        SUMMARY_LINK
    }
}

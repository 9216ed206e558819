package io.github.formdiva;

import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The classes and the structure of a form's markup. Declare one as a bean, and name it in {@code diva.theme} or a form.
 * To change a built-in theme, extend {@link ExtendedTheme}.
 *
 * <p>{@link #field}, {@link #choice} and {@link #summary} run when a form is compiled, as {@link Widget#compile} does.
 * They return trusted markup, joined from their parts. Some parts stand in for what a request fills in later, so place
 * them without looking inside. Applications do not implement the nested interfaces, which may gain methods.
 */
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

    /**
     * Classes that are finer than a {@link Part}. For a control they replace its part's, unless they are null.
     *
     * @param type an input type, {@code textarea}, {@code select} or {@code button}; {@code affix} for a prefix or
     *     suffix, {@code affixed} for the element that joins them with their control, and {@code forward} for the
     *     button that leads to the next step
     */
    default @Nullable String controlClasses(String type) {
        return null;
    }

    /** What {@link RenderedForm#assets()} always links: paths in the application, such as {@code /forms.css}, or URLs. */
    default List<String> stylesheets() {
        return List.of();
    }

    /** The inside of a field's container. It holds the title, the comment, the errors and the control. */
    default String field(FieldParts field) {
        return field.standard();
    }

    /** The inside of the container of one checkbox or radio button. It holds the control and the title. */
    default String choice(ChoiceParts choice) {
        return choice.standard();
    }

    /** The inside of the error summary. It holds the items. */
    default String summary(SummaryParts summary) {
        return summary.standard();
    }

    /** What every structure is made from. A text is markup, and is empty where there is no such part. */
    interface Structure {

        /** The tag builder for the page's content type. */
        Html html();

        /** The element around the structure, which Diva writes. Classes and attributes may be added to it. */
        Element container();

        /** The words of the label or heading, without an element around them. */
        String title();

        /** Diva's own structure. */
        String standard();
    }

    /** A field. A lone checkbox, a button and a layout have no title here, since their control holds it. */
    interface FieldParts extends Structure {

        /** The field's definition. */
        Widget.Field definition();

        /** The traits of its type. */
        Set<Widget.Trait> traits();

        /** Whether this is the read-only page. */
        boolean isDisplay();

        /** Whether it shares its line with other fields, in columns or in a row. */
        boolean isNarrow();

        /** A new, empty element for the title: a {@code label}, or a {@code legend} or {@code dt}, which must come first. */
        Element label();

        /** A new, empty element for the control: a {@code div}, or the {@code dd} that a read-only value needs. */
        Element cell();

        /** The mark of a required field. */
        String requiredMark();

        /** The help that opens on request. It must not stand inside the label. */
        String tip();

        /** The comment. */
        String comment();

        /** The errors, if a request has any. */
        String errors();

        /** The control with its prefix, suffix and counter, or the value on the read-only page. */
        String control();
    }

    /** One option, or a lone checkbox, whose title includes the required mark. */
    interface ChoiceParts extends Structure {

        /** The definition of the field that it belongs to. */
        Widget.Field definition();

        /** A new, empty {@code label} for the control. */
        Element label();

        /** The checkbox or radio button. */
        String control();
    }

    /** The error summary. */
    interface SummaryParts extends Structure {

        /** An {@code li} for each error, with its link. */
        String items();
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

package io.github.formdiva;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One field of a rendered form. Markup is ready to write unescaped, and is empty where the field lacks that part. */
public interface RenderedField {

    /** Markup: the label. */
    String label();

    /** Markup: the control, or the group of controls. */
    String input();

    /** Markup: the comment, with the id that the control refers to. */
    String commentHtml();

    /** Markup: the errors, with the id that the control refers to. */
    String errorsHtml();

    /** Markup: label, comment, errors and control in the theme's container. */
    String html();

    /** The field's name, without any prefix. */
    String name();

    /** The id of the control, or of the group of controls. */
    String id();

    /** The field's type. */
    String type();

    /** Plain text: the comment, or null. */
    @Nullable
    String comment();

    /** Plain text: the errors. */
    List<String> errors();
}

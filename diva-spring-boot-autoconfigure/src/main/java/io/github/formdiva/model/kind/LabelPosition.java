package io.github.formdiva.model.kind;

/** Where a field's label stands. */
public enum LabelPosition {
    BEFORE,
    /** After the control, on its line. */
    AFTER,
    /** It is the control's own text. */
    INSIDE,
    /** Before the widget's markup, and only if the definition or a message gives one. */
    OPTIONAL,
    /** The widget places the label, tip and comment itself. */
    BY_WIDGET
}

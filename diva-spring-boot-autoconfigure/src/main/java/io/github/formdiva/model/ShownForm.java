package io.github.formdiva.model;

/**
 * What the response has to know of a form that is rendered for it.
 *
 * @param prefix empty, or ends in a dot
 * @param isStamped whether it shows a stored version or stored rows, which a later visit may find changed
 * @param isUnsaved whether it shows a post that was not accepted
 */
public record ShownForm(Form form, String prefix, boolean isStamped, boolean isUnsaved) {}

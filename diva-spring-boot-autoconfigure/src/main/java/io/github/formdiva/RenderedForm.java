package io.github.formdiva;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A form with its values, already read: it stays usable after the transaction ends. It iterates over its fields. */
public interface RenderedForm extends Iterable<RenderedField> {

    /** The visible fields that this user may see, in order. A layout field holds its own. */
    List<RenderedField> fields();

    /** The visible field with this name, at any depth of layout. For one that this user may not see, all is empty. */
    RenderedField field(String name);

    /** Markup: the hidden fields and, through {@code FormHelper}, the CSRF token. */
    String hidden();

    /** Markup: every error, each linked to its control. Empty without errors. */
    String errorSummary();

    /** The value for the {@code enctype} attribute of the form tag. */
    String enctype();

    /** Markup: the tags for Diva's stylesheet and script. Empty when the form needs neither. */
    String assets();

    /** In a form with steps, the name of the one on this page, or {@code review}. Null in any other form. */
    default @Nullable String step() {
        return null;
    }

    /** Markup: the steps, and which one this is. Empty in a form without steps. */
    default String progress() {
        return "";
    }

    /** Markup: the buttons that lead through the steps. Empty in a form without steps. */
    default String buttons() {
        return "";
    }

    /** Markup: the summary, every field and the hidden fields, and with steps the progress and the buttons. */
    String html();

    /** Writes what {@link #html()} gives, without building it first. */
    void writeTo(Appendable out) throws IOException;

    @Override
    default Iterator<RenderedField> iterator() {
        return fields().iterator();
    }
}

package io.github.formdiva.widget;

import io.github.formdiva.Widget;
import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.WireNames;
import io.github.formdiva.model.rule.ItemCount;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What the input widgets share. */
public final class Inputs {

    private Inputs() {}

    /** The field's {@code min} and {@code max}, as its kind has read them. */
    static ItemCount itemCount(Widget.Field field) {
        return ((FormField) field).kind().items();
    }

    /** Closes a start tag and omits an empty {@code value}, which is invalid HTML for some input types. */
    static void closeWithValueIfAny(Element input, Widget.Plan plan, UnaryOperator<String> spelling) {
        plan.slot((state, out) -> {
            if (!state.text().isEmpty()) {
                out.markup(" value=\"").text(spelling.apply(state.text())).markup("\"");
            }
        });
        plan.markup(input.closeStartTag());
    }

    /** A boolean attribute, with the space before it. */
    public static String flag(String name, Html html) {
        return html.isXml() ? " " + name + "=\"" + name + "\"" : " " + name;
    }

    /** The action of the field's button that led to this page, or null. */
    public static @Nullable String pressed(Widget.State state) {
        return state.part(WireNames.PRESSED);
    }

    /** The posted values, or an empty list if only the marker was posted, which means that nothing is chosen. */
    public static @Nullable List<String> markedValues(Widget.Post post) {
        List<String> values = post.values();
        return values == null && post.isMarked() ? List.of() : values;
    }

    /** A hidden input, so that a form with only unchecked radio buttons still counts as submitted. */
    public static String shown(Widget.Field field, Widget.Plan plan) {
        return field.isEditable()
                ? plan.html().hidden(plan.name(WireNames.SHOWN), "on").toString()
                : "";
    }
}

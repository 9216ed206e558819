package io.github.formdiva.widget;

import io.github.formdiva.Widget;
import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the input widgets share. */
public final class Inputs {

    /** The most items of a list, where {@code max} does not say otherwise. */
    public static final int MAX_ITEMS = 1_000;

    /** The part that holds the action of the field's button, so that the answer can put the focus there. */
    public static final String PRESSED = "pressed";

    private Inputs() {}

    /** Adds the input with the field's text as its value. */
    static void withValue(Element input, Widget.Plan plan) {
        plan.markup(input.openStartTag() + " value=\"").value().markup("\"" + input.closeStartTag());
    }

    /** Ends an open start tag, for the types on which an empty {@code value} is an error. */
    static void closeWithValueIfAny(Element input, Widget.Plan plan) {
        plan.slot((state, out) -> {
            if (!state.text().isEmpty()) {
                out.markup(" value=\"").text(state.text()).markup("\"");
            }
        });
        plan.markup(input.closeStartTag());
    }

    /** A boolean attribute, with the space before it. */
    static String flag(String name, Html html) {
        return html.isXml() ? " " + name + "=\"" + name + "\"" : " " + name;
    }

    /** The action of the field's button that led to this page, or null. */
    static @Nullable String pressed(Widget.State state) {
        return state.part(PRESSED);
    }

    /** The posted texts of a control that posts nothing when it is empty, and so has a marker. */
    static @Nullable List<String> markedValues(Widget.Post post) {
        List<String> values = post.values();
        return values == null && post.isMarked() ? List.of() : values;
    }

    /** Radio buttons post nothing while none is chosen, and a form of them alone would not count as submitted. */
    static String shown(Widget.Field field, Widget.Plan plan) {
        return field.isEditable() ? plan.html().hidden(plan.name("shown"), "on").toString() : "";
    }
}

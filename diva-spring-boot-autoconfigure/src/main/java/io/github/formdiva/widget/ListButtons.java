package io.github.formdiva.widget;

import io.github.formdiva.Widget;
import io.github.formdiva.html.Element;
import io.github.formdiva.value.bean.PropertyPath;
import java.util.Objects;

/** The buttons and titles of a list whose items users add and remove. */
record ListButtons(Widget.Plan plan, String itemLabel) {

    /** Where the script puts an item's number. */
    private static final String NUMBER = "{n}";

    String title(int index) {
        return plan.message("row", itemLabel, Integer.toString(index + 1));
    }

    String titlePattern() {
        return plan.message("row", itemLabel, NUMBER);
    }

    Element add(String message) {
        return plan.button("add", Objects.requireNonNullElse(plan.translated("add_label"), plan.message(message)));
    }

    /** A button whose accessible name says which item it acts on. */
    String forItem(String verb, int index) {
        String text = plan.message("row." + verb);
        return plan.button(verb + ":" + index, text)
                .attr("aria-label", text + ": " + title(index))
                .toString();
    }

    /** Adds the texts that the script announces to screen readers after each action. */
    void announce(Element list, String... verbs) {
        for (String verb : verbs) {
            list.attr("data-diva-" + verb, plan.message("row." + verb + ".done", titlePattern()));
        }
    }

    /** The item that takes the focus when a button has reloaded the page, or -1. */
    static int changed(Widget.State state, int size) {
        String[] action = Objects.requireNonNullElse(Inputs.pressed(state), "").split(":", 2);
        int index = action.length == 2 ? PropertyPath.position(action[1]) : -1;
        int target = switch (action[0]) {
            case "add" -> size;
            case "remove" -> index;
            case "up" -> index - 1;
            case "down" -> index + 1;
            default -> -1;
        };
        return Math.min(size - 1, target);
    }
}

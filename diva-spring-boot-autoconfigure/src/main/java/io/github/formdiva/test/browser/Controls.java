package io.github.formdiva.test.browser;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** The state of one control, which is kept in its element. */
public final class Controls {

    private static final Set<String> NOT_TEXT =
            Set.of("hidden", "checkbox", "radio", "file", "select", "submit", "image", "reset", "button");

    private Controls() {}

    /** An input's type, a button's, {@code select} or {@code textarea}. */
    static String type(Element control) {
        String type = control.attr("type").toLowerCase(Locale.ROOT);
        return switch (control.normalName()) {
            case "input" -> type.isEmpty() ? "text" : type;
            case "button" -> type.equals("reset") || type.equals("button") ? type : "submit";
            default -> control.normalName();
        };
    }

    static boolean is(Element control, String... types) {
        return List.of(types).contains(type(control));
    }

    static boolean takesText(Element control) {
        return !NOT_TEXT.contains(type(control));
    }

    static boolean isButton(Element control) {
        return is(control, "submit", "image", "reset", "button");
    }

    static boolean submits(Element control) {
        return is(control, "submit", "image");
    }

    public static boolean isDisabled(Element control) {
        for (Element inner = control, outer = control.parent(); outer != null; inner = outer, outer = outer.parent()) {
            // A fieldset leaves its first legend enabled.
            if (outer.hasAttr("disabled")
                    && outer.is("fieldset, optgroup")
                    && !inner.is("fieldset > legend:first-of-type")) {
                return true;
            }
        }
        return control.hasAttr("disabled");
    }

    /** Why a user cannot use the control or option, or null. */
    static @Nullable String obstacle(Element control) {
        if (isDisabled(control)) {
            return "is disabled";
        } else if (control.closest("[data-diva-show-when][hidden]") != null) {
            return "is not shown. Without script, a conditional field shows after its Update button is pressed";
        } else if (control.closest("[hidden], [inert], dialog:not([open])") != null) {
            return "is not shown";
        }
        return control.hasAttr("readonly") && takesText(control) ? "is read-only" : null;
    }

    public static void setText(Element control, String text) {
        if (is(control, "textarea")) {
            control.empty().appendText(text);
        } else {
            control.attr("value", text);
        }
    }

    /** A select's options, or the checkbox or radio button itself. */
    public static List<Element> options(Element control) {
        return is(control, "select") ? control.select("option") : List.of(control);
    }

    public static void setChosen(Element option, boolean chosen) {
        option.attr(is(option, "option") ? "selected" : "checked", chosen);
    }

    public static String optionValue(Element option) {
        if (option.hasAttr("value")) {
            return option.attr("value");
        }
        return is(option, "option") ? option.text() : "on";
    }

    static String optionLabel(Element option) {
        if (is(option, "option")) {
            return option.text();
        }
        return option.root().select("label").stream()
                .filter(label -> label.hasAttr("for")
                        ? label.attr("for").equals(option.id())
                        : option.parents().contains(label))
                .map(Controls::words)
                .findFirst()
                .orElse("");
    }

    /** Without decoration, such as the mark of a required checkbox. */
    private static String words(Element label) {
        Element copy = label.clone();
        copy.select("[aria-hidden=true]").remove();
        return copy.text();
    }

    /** With nothing selected, a drop-down shows its first enabled option. */
    static List<Element> selected(Element select) {
        List<Element> chosen = select.select("option[selected]");
        if (select.hasAttr("multiple")) {
            return chosen;
        } else if (!chosen.isEmpty()) {
            return List.of(chosen.get(chosen.size() - 1));
        }
        return select.select("option").stream()
                .filter(option -> !option.is("[disabled], optgroup[disabled] > *"))
                .limit(select.attr("size").matches("[01]?") ? 1 : 0)
                .toList();
    }

    /** The text that a user reads on a button. */
    static String caption(Element button) {
        if (button.normalName().equals("button")) {
            return button.hasText() ? button.text() : button.select("img").attr("alt");
        } else if (is(button, "image")) {
            return button.attr("alt");
        }
        return button.hasAttr("value") ? button.attr("value").strip() : "Submit";
    }

    /** The name that tells one row's button from the next one's. */
    static String fullCaption(Element button) {
        return button.hasAttr("aria-label") ? button.attr("aria-label") : caption(button);
    }
}

package io.github.formdiva.widget;

import io.github.formdiva.Widget;
import io.github.formdiva.html.Element;
import org.jspecify.annotations.Nullable;

/** Turns {@code width} and {@code height} into the stylesheet's size classes, where HTML has no attribute for them. */
public final class Sizes {

    private Sizes() {}

    /** Makes the element a box that is no larger than the field says, and scrolls when its content is. */
    public static Element box(Element box, Widget.Field field) {
        return box.addClass("diva-scroll").addClass(width(field)).addClass(step(field, "height", 5, 50));
    }

    /** For an element that does have the two attributes. */
    public static Element withAttributes(Element element, Widget.Field field) {
        return element.attr("width", field.text("width")).attr("height", field.text("height"));
    }

    public static @Nullable String width(Widget.Field field) {
        return step(field, "width", 10, 100);
    }

    private static @Nullable String step(Widget.Field field, String key, int step, int most) {
        int size = field.count(key, 0);
        return size == 0 ? null : "diva-max-" + key + "-" + Math.min(most, (size + step - 1) / step * step);
    }
}

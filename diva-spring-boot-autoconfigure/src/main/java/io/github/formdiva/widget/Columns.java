package io.github.formdiva.widget;

import io.github.formdiva.Widget;

/** The key {@code columns}, as a grid of the stylesheet. */
public final class Columns {

    public static final String KEY = "columns";

    private static final int MAX = 6;

    private Columns() {}

    public static void around(Widget.Field field, Widget.Plan plan, Runnable content) {
        int columns = field.count(KEY, 1);
        if (columns < 1 || columns > MAX) {
            throw field.mistake(KEY, "'columns' cannot be " + columns + ".", "Write a number from 1 to " + MAX + ".");
        }
        plan.markup(columns == 1 ? "" : "<div class=\"diva-grid diva-grid-" + columns + "\">");
        content.run();
        plan.markup(columns == 1 ? "" : "</div>");
    }
}

package io.github.formdiva.widget;

import io.github.formdiva.Widget;
import java.util.List;

/** What a rows field's state offers beyond {@link Widget.State#rows()}: its rows as the cells of a table. */
public interface RowCells {

    /** A {@code th} for each field of a row that this user sees. There must be a row. */
    String headings();

    /** Each slot writes a {@code td} for each heading. */
    List<Widget.Slot> cells();
}

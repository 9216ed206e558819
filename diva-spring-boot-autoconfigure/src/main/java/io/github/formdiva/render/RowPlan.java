package io.github.formdiva.render;

import io.github.formdiva.Widget;
import io.github.formdiva.field.FieldSet;
import io.github.formdiva.field.ScopeState;
import io.github.formdiva.field.WireNames;
import java.util.Objects;
import java.util.UUID;

/**
 * The plan that all rows of a field share. It is compiled with a stand-in for the row's index, since a client chooses
 * how many rows there are. The stand-in is random and never leaves the server, so no value can hold it.
 */
final class RowPlan {

    private final String standIn = UUID.randomUUID().toString();
    private final String rowName;
    private final ScopePlan scope;

    RowPlan(Style style, FieldSet fields, String name, boolean isConditional) {
        this.rowName = name + "[" + standIn + "]";
        this.scope = new ScopePlan(style, fields, rowName + ".", isConditional);
    }

    ScopePlan scope() {
        return scope;
    }

    Widget.Slot writer(ScopeState row, int index) {
        return (state, out) -> {
            Pieces pieces = new Pieces(scope.html(), 4 * scope.visible().length);
            scope.writeVisible(row, pieces);
            scope.writeHidden(row, pieces);
            if (!scope.style().isDisplay()) {
                String key = Objects.requireNonNullElse(row.rowKey(), "");
                pieces.markup(scope.html()
                        .hidden(WireNames.part(rowName, WireNames.ROW_KEY), key)
                        .toString());
                Object data = row.data();
                if (data != null && scope.style().form().setup().persistence().isEntity(data.getClass())) {
                    pieces.markup(scope.html()
                            .hidden(WireNames.part(rowName, WireNames.SEEN), row.seenDigest())
                            .toString());
                }
            }
            out.markup(numbered(pieces.join(), index));
        };
    }

    String numbered(String markup, int index) {
        return markup.replace(standIn, Integer.toString(index));
    }
}

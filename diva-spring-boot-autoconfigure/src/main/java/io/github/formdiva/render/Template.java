package io.github.formdiva.render;

import io.github.formdiva.Widget;
import io.github.formdiva.field.FieldState;
import io.github.formdiva.html.Html;
import java.util.ArrayList;
import java.util.List;

/** Constant markup, already escaped and joined, with a slot between each two constants. */
final class Template {

    static final Widget.Slot VALUE = (state, out) -> out.text(state.text());

    private final String[] constants;
    private final Widget.Slot[] slots;

    private Template(String[] constants, Widget.Slot[] slots) {
        this.constants = constants;
        this.slots = slots;
    }

    void write(FieldState state, Widget.Output out) {
        for (int i = 0; i < slots.length; i++) {
            out.markup(constants[i]);
            // The commonest slot is spared a call that the JIT cannot inline.
            if (slots[i] == VALUE) {
                out.text(state.text());
            } else {
                slots[i].write(state, out);
            }
        }
        out.markup(constants[slots.length]);
    }

    String render(FieldState state, Html html) {
        Pieces out = new Pieces(html, 2 * slots.length + 1);
        write(state, out);
        return out.join();
    }

    static final class Builder {

        private final List<String> constants = new ArrayList<>();
        private final List<Widget.Slot> slots = new ArrayList<>();
        private final StringBuilder pending = new StringBuilder();

        void markup(String markup) {
            pending.append(markup);
        }

        void slot(Widget.Slot slot) {
            constants.add(pending.toString());
            pending.setLength(0);
            slots.add(slot);
        }

        Template build() {
            constants.add(pending.toString());
            return new Template(constants.toArray(new String[0]), slots.toArray(new Widget.Slot[0]));
        }
    }
}

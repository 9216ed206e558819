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

    int slotCount() {
        return slots.length;
    }

    void write(FieldState state, Widget.Output out) {
        for (int i = 0; i < slots.length; i++) {
            writeUpTo(i, state, out);
        }
        writeEnd(out);
    }

    /** Writes the constant before a slot, and the slot. */
    void writeUpTo(int slot, FieldState state, Widget.Output out) {
        out.markup(constants[slot]);
        // The commonest slot is spared a call that the JIT cannot inline.
        if (slots[slot] == VALUE) {
            out.text(state.text());
        } else {
            slots[slot].write(state, out);
        }
    }

    void writeEnd(Widget.Output out) {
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

        void append(Template other) {
            for (int i = 0; i < other.slots.length; i++) {
                markup(other.constants[i]);
                slot(other.slots[i]);
            }
            markup(other.constants[other.slots.length]);
        }

        Template build() {
            constants.add(pending.toString());
            return new Template(constants.toArray(new String[0]), slots.toArray(new Widget.Slot[0]));
        }
    }
}

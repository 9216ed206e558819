package io.github.formdiva.render.compile;

import io.github.formdiva.Widget;
import io.github.formdiva.render.markup.MarkupPlan;
import io.github.formdiva.state.FormState;
import java.util.ArrayList;
import java.util.List;

/** Constant markup, already escaped and joined, with a slot between each two constants. */
@SuppressWarnings("ArrayRecordComponent") // never compared, and arrays are the fastest to walk
record Template(String[] constants, MarkupPlan.FormSlot[] slots) {

    /** Writes the text of the field with this index. */
    record Value(int index) implements MarkupPlan.FormSlot {
        @Override
        public void write(FormState form, Widget.Output out) {
            out.text(form.state(index).text());
        }
    }

    record OfWidget(FieldPlan owner, Widget.Slot slot) implements MarkupPlan.FormSlot {
        @Override
        public void write(FormState form, Widget.Output out) {
            slot.write(new FieldView(owner, form), out);
        }
    }

    void write(FormState form, Widget.Output out) {
        for (int i = 0; i < slots.length; i++) {
            out.markup(constants[i]);
            // The JIT cannot inline a call that has many targets, so the two usual ones are named.
            if (slots[i] instanceof Value value) {
                value.write(form, out);
            } else if (slots[i] instanceof OfWidget widget) {
                widget.write(form, out);
            } else {
                slots[i].write(form, out);
            }
        }
        out.markup(constants[slots.length]);
    }

    static final class Builder {

        private final List<String> constants = new ArrayList<>();
        private final List<MarkupPlan.FormSlot> slots = new ArrayList<>();
        private final StringBuilder pending = new StringBuilder();

        void markup(String markup) {
            pending.append(markup);
        }

        void slot(MarkupPlan.FormSlot slot) {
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
            return new Template(constants.toArray(new String[0]), slots.toArray(new MarkupPlan.FormSlot[0]));
        }
    }
}

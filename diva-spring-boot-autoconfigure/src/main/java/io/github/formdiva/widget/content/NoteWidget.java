package io.github.formdiva.widget.content;

import io.github.formdiva.html.Element;

/** A remark that stands out from the fields. */
final class NoteWidget extends ContentWidget {

    NoteWidget() {
        super("note", "text");
    }

    @Override
    public void compile(Field field, Plan plan) {
        Element note = plan.control("p").attr("role", "note").addClass("diva-note");
        plan.markup(note.startTag());
        addText(field, plan);
        plan.markup(note.endTag());
    }
}

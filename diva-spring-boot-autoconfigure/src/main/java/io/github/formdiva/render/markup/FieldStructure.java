package io.github.formdiva.render.markup;

import io.github.formdiva.Theme;
import io.github.formdiva.Widget;
import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.Ids;
import io.github.formdiva.widget.ChoiceStructure;
import io.github.formdiva.widget.Holes;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The parts from which a theme writes the inside of a field's container, and Diva's own way to join them. */
final class FieldStructure implements Theme.FieldParts {

    private static final Pattern PART = Pattern.compile("\\{(label|comment|errors|control)}");

    private final MarkupPlan plan;
    private final FormField field;
    private final Captions captions;
    private final Element container;
    private final Shape shape;

    enum Shape {
        /** An input on the read-only page. */
        VALUE,
        GROUP,
        CHECKBOX,
        CONTROL,
        CONTENT,
        LAYOUT;

        static Shape of(MarkupPlan plan) {
            if (plan.isDisplay() && plan.field().kind().isInput()) {
                return VALUE;
            } else if (plan.field().kind().appearance().isGroup()) {
                return GROUP;
            }
            return switch (plan.field().kind().labelPosition()) {
                case BEFORE, INSIDE -> CONTROL;
                case AFTER -> CHECKBOX;
                case OPTIONAL -> CONTENT;
                case BY_WIDGET -> LAYOUT;
            };
        }
    }

    FieldStructure(MarkupPlan plan, Shape shape, Element container) {
        this.plan = plan;
        this.field = plan.field();
        this.captions = new Captions(plan);
        this.container = container;
        this.shape = shape;
    }

    /** The theme's structure, with holes for the errors and the control. */
    String write() {
        Theme theme = plan.theme();
        String inside = theme.field(this);
        Holes.requireOnce(inside, theme, "field", Holes.CONTROL);
        if (!errors().isEmpty()) {
            Holes.requireOnce(inside, theme, "field", Holes.ERRORS);
        }
        if (!inside.contains(comment())) {
            throw Holes.lost(theme, "field", "comment");
        }
        if (!title().isEmpty() && !inside.contains("id=\"" + html().escapeText(plan.id() + Ids.LABEL) + '"')) {
            throw Holes.lost(theme, "field", "label");
        }
        return inside;
    }

    /** A lone checkbox with its label, tip and comment, and a hole for the box. */
    String checkbox() {
        Element row = plan.settings().element("div", Theme.Part.CHECK_ROW);
        String standard = Holes.CONTROL + captions.labelWithoutTip(true);
        String notes = captions.tip() + captions.comment();
        if (!captions.hasLabel()) {
            return row.markup(standard + notes).toString();
        }
        String title = captions.title() + captions.requiredMark();
        return new ChoiceStructure(html(), field, row, captions::emptyLabel, title, standard)
                .write(plan.theme(), notes);
    }

    @Override
    public String standard() {
        return switch (shape) {
            case VALUE -> label().markup(title()).toString() + cell().markup(control());
            case GROUP -> captions.legend() + inLayout(tip());
            case CONTROL -> inLayout(captions.label(true));
            case CHECKBOX -> inLayout("");
            case CONTENT -> captions.label(false) + control() + comment();
            case LAYOUT -> control();
        };
    }

    private String inLayout(String label) {
        return PART.matcher(plan.theme().layout())
                .replaceAll(part -> Matcher.quoteReplacement(
                        switch (part.group()) {
                            case "{label}" -> label;
                            case "{comment}" -> comment();
                            case "{errors}" -> errors();
                            default -> control();
                        }));
    }

    @Override
    public Html html() {
        return plan.html();
    }

    @Override
    public Element container() {
        return container;
    }

    @Override
    public Widget.Field definition() {
        return field;
    }

    @Override
    public Set<Widget.Trait> traits() {
        return field.kind().appearance().traits();
    }

    @Override
    public boolean isDisplay() {
        return plan.isDisplay();
    }

    @Override
    public boolean isNarrow() {
        for (FormField around = field.parent(); around != null; around = around.parent()) {
            if (Spans.columns(around) > 1) {
                return true;
            }
        }
        // Inside rows, a field's messages have the name of the rows before its own.
        return !field.messageName().equals(field.name());
    }

    @Override
    public Element label() {
        return switch (shape) {
            case VALUE -> captions.emptyTerm();
            case GROUP -> captions.emptyLegend();
            default -> captions.emptyLabel();
        };
    }

    @Override
    public Element cell() {
        return shape == Shape.VALUE
                ? plan.settings().element("dd", Theme.Part.VALUE).attr("id", plan.id())
                : html().element("div");
    }

    @Override
    public String title() {
        return shape == Shape.VALUE || (shape != Shape.CHECKBOX && captions.hasLabel()) ? captions.title() : "";
    }

    @Override
    public String requiredMark() {
        return title().isEmpty() ? "" : captions.requiredMark();
    }

    /** Without a label, the step number and the separator come with the tip. */
    @Override
    public String tip() {
        return !hasNotes() ? "" : captions.hasLabel() ? captions.tip() : captions.label(false);
    }

    @Override
    public String comment() {
        return hasNotes() ? captions.comment() : "";
    }

    private boolean hasNotes() {
        return shape == Shape.GROUP || shape == Shape.CONTROL || shape == Shape.CONTENT;
    }

    @Override
    public String errors() {
        return shape == Shape.GROUP || shape == Shape.CONTROL || shape == Shape.CHECKBOX ? Holes.ERRORS : "";
    }

    @Override
    public String control() {
        return Holes.CONTROL;
    }
}

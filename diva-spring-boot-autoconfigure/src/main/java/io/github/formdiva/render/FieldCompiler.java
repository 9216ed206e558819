package io.github.formdiva.render;

import io.github.formdiva.Theme;
import io.github.formdiva.Widget;
import io.github.formdiva.field.FieldState;
import io.github.formdiva.field.FieldState.Mark;
import io.github.formdiva.field.FormField;
import io.github.formdiva.field.WireNames;
import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The {@link Widget.Plan} for one field with one combination of marks. */
final class FieldCompiler implements Widget.Plan {

    private final FieldPlan plan;
    private final FormField field;
    private final Style style;
    private final int marks;
    private final Template.Builder template = new Template.Builder();

    FieldCompiler(FieldPlan plan, int marks) {
        this.plan = plan;
        this.field = plan.field();
        this.style = plan.scope().style();
        this.marks = marks;
    }

    FieldPlan fieldPlan() {
        return plan;
    }

    FormField field() {
        return field;
    }

    Style style() {
        return style;
    }

    boolean has(Mark mark) {
        return (marks & mark.bit()) != 0;
    }

    Template build() {
        return template.build();
    }

    /** Adds a slot that needs more of the state than widgets see. */
    void stateSlot(BiConsumer<FieldState, Widget.Output> slot) {
        slot((state, out) -> slot.accept((FieldState) state, out));
    }

    @Override
    public FieldCompiler markup(String markup) {
        template.markup(markup);
        return this;
    }

    @Override
    public FieldCompiler text(String text) {
        return markup(html().escapeText(text));
    }

    @Override
    public FieldCompiler slot(Widget.Slot slot) {
        template.slot(slot);
        return this;
    }

    @Override
    public FieldCompiler value() {
        return slot(Template.VALUE);
    }

    @Override
    public FieldCompiler child(Widget.Field child) {
        FieldPlan other = planOf(child);
        stateSlot((state, out) -> other.write(state.scope().state(other.field()), out));
        return this;
    }

    private FieldPlan planOf(Widget.Field other) {
        return plan.scope().plan(Objects.requireNonNull(plan.scope().fields().find(other.name()), other.name()));
    }

    @Override
    public Html html() {
        return style.html();
    }

    @Override
    public String id() {
        return plan.id();
    }

    @Override
    public String name() {
        return plan.name();
    }

    @Override
    public String name(String part) {
        return WireNames.part(name(), part);
    }

    @Override
    public String label() {
        return style.texts().label(field);
    }

    @Override
    public String title() {
        return new Captions(this).title();
    }

    @Override
    public String comment() {
        Captions captions = new Captions(this);
        return captions.tip() + captions.comment();
    }

    @Override
    public Widget.Plan of(Widget.Field other) {
        return new FieldCompiler(planOf(other), 0);
    }

    @Override
    public List<FormField> formFields() {
        return plan.scope().fields().visible();
    }

    @Override
    public @Nullable String translated(String key) {
        return style.texts().translated(field, key);
    }

    @Override
    public String message(String code, Object... args) {
        return style.texts().message(code, args);
    }

    @Override
    public Locale locale() {
        return style.texts().locale();
    }

    @Override
    public @Nullable String classes(Theme.Part part) {
        return style.classes(part);
    }

    @Override
    public boolean isDisplay() {
        return style.isDisplay();
    }

    @Override
    public Element control(String kind) {
        return new Control(this, kind).element();
    }

    @Override
    public String marker() {
        // A disabled control posts nothing, which Spring's binder would take for unticking.
        return field.isEditable()
                ? html().hidden(WireNames.marker(name()), "on").toString()
                : "";
    }

    @Override
    public Element button(String action, String text) {
        return html().element("button")
                .attr("type", "submit")
                .attr("name", WireNames.ACTION)
                .attr("value", WireNames.action(action, name()))
                .flag("formnovalidate", true)
                .addClass(classes(Theme.Part.BUTTON))
                .text(text);
    }

    @Override
    public List<Widget.Option> options() {
        return style.texts().options(field);
    }

    @Override
    public UnaryOperator<String> optionIds() {
        return new OptionIds(plan);
    }
}

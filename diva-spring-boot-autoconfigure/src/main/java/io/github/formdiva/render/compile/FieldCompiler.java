package io.github.formdiva.render.compile;

import io.github.formdiva.Theme;
import io.github.formdiva.Widget;
import io.github.formdiva.definition.Key;
import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.WireNames;
import io.github.formdiva.model.kind.Bounds;
import io.github.formdiva.render.markup.Captions;
import io.github.formdiva.render.markup.ControlBuilder;
import io.github.formdiva.render.markup.FieldMarkup;
import io.github.formdiva.render.markup.MarkupPlan;
import io.github.formdiva.render.markup.PageSettings;
import io.github.formdiva.state.FieldState;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Collects the template for one piece of one field, in one combination of flags. */
final class FieldCompiler implements MarkupPlan {

    private final FieldPlan plan;
    private final FormField field;
    private final PageSettings settings;
    private final int flags;
    private final @Nullable Bounds bounds;
    private final Template.Builder template = new Template.Builder();

    FieldCompiler(FieldPlan plan, int flags) {
        this(plan, flags, null);
    }

    FieldCompiler(FieldPlan plan, int flags, @Nullable Bounds bounds) {
        this.bounds = bounds;
        this.plan = plan;
        this.field = plan.field();
        this.settings = plan.settings();
        this.flags = flags;
    }

    Template compile(FieldMarkup.Piece piece) {
        new FieldMarkup(this).add(piece);
        return template.build();
    }

    @Override
    public FormField field() {
        return field;
    }

    @Override
    public PageSettings settings() {
        return settings;
    }

    @Override
    public boolean has(FieldState.Flag flag) {
        return (flags & flag.bit()) != 0;
    }

    @Override
    public String nameOf(FormField other) {
        return plan.formPlan.nameOf(other);
    }

    @Override
    public @Nullable String attribute(Key rule) {
        if (bounds == null || (rule != Key.MIN && rule != Key.MAX)) {
            return field.kind().attribute(rule);
        }
        return rule == Key.MIN ? bounds.min() : bounds.max();
    }

    @Override
    public boolean isConditional() {
        return plan.isConditional();
    }

    @Override
    public void formSlot(FormSlot slot) {
        template.slot(slot);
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
        formSlot(new Template.OfWidget(plan, slot));
        return this;
    }

    @Override
    public FieldCompiler value() {
        formSlot(new Template.Value(field.index()));
        return this;
    }

    @Override
    public FieldCompiler child(Widget.Field child) {
        formSlot(planOf(child)::write);
        return this;
    }

    private FieldPlan planOf(Widget.Field other) {
        return plan.formPlan.plan(Objects.requireNonNull(plan.formPlan.fields.find(other.name()), other.name()));
    }

    @Override
    public Html html() {
        return settings.html();
    }

    @Override
    public String id() {
        return plan.id();
    }

    @Override
    public String name() {
        return plan.wireName;
    }

    @Override
    public String name(String part) {
        return WireNames.part(name(), part);
    }

    @Override
    public String label() {
        return settings.texts().label(field);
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
        return plan.formPlan.fields.visible();
    }

    @Override
    public @Nullable String translated(String key) {
        return settings.texts().translated(field, key);
    }

    @Override
    public String message(String code, Object... args) {
        return settings.texts().message(code, args);
    }

    @Override
    public Locale locale() {
        return settings.texts().locale();
    }

    @Override
    public @Nullable String classes(Theme.Part part) {
        return settings.classes(part);
    }

    @Override
    public boolean isDisplay() {
        return settings.isDisplay();
    }

    @Override
    public Element control(String kind) {
        return new ControlBuilder(this, kind).build();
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
        return settings.options().of(field);
    }

    @Override
    public UnaryOperator<String> optionIds() {
        return new OptionIds(plan);
    }
}

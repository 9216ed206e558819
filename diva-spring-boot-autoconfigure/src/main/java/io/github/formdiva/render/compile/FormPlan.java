package io.github.formdiva.render.compile;

import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.error.DefinitionException;
import io.github.formdiva.error.UsageException;
import io.github.formdiva.html.Html;
import io.github.formdiva.model.FieldSet;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.kind.Kind;
import io.github.formdiva.render.markup.FieldMarkup;
import io.github.formdiva.render.markup.PageSettings;
import io.github.formdiva.state.FormState;
import io.github.formdiva.widget.Holes;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/** The plans of a form's fields, or of a row's, under one prefix. */
public final class FormPlan {

    private final PageSettings settings;
    final FieldSet fields;
    final String prefix;
    final boolean isConditional;
    private final @Nullable FormPlan outer;
    private final FieldPlan[] all;
    private final FieldPlan[] visible;
    private final FieldPlan[] hidden;
    private final List<FormField> toPrepare;
    private final List<FormField> content;
    private final SingletonSupplier<NavigableMap<String, FieldPlan>> byId = SingletonSupplier.of(this::sortById);
    private final SingletonSupplier<Template> joined = SingletonSupplier.of(this::join);
    private final SingletonSupplier<ErrorSummary> summary = SingletonSupplier.of(() -> new ErrorSummary(this));

    public FormPlan(PageSettings settings, FieldSet fields, String prefix) {
        this(settings, fields, prefix, null);
    }

    /** The plan of a form, or of the rows of a field. */
    FormPlan(PageSettings settings, FieldSet fields, String prefix, @Nullable FieldPlan rows) {
        this.settings = settings;
        this.fields = fields;
        this.prefix = prefix;
        this.isConditional = rows != null && rows.isConditional();
        this.outer = rows == null ? null : rows.formPlan;
        List<FormField> declared = fields.all();
        this.all = declared.stream().map(field -> new FieldPlan(this, field)).toArray(FieldPlan[]::new);
        this.visible = fields.visible().stream().map(this::plan).toArray(FieldPlan[]::new);
        this.hidden = fields.hidden().stream().map(this::plan).toArray(FieldPlan[]::new);
        this.toPrepare = declared.stream().filter(this::needsPreparing).toList();
        this.content =
                declared.stream().filter(field -> field.kind().rendersData()).toList();
    }

    private boolean needsPreparing(FormField field) {
        Kind kind = field.kind();
        return !field.isHidden()
                && (settings.isDisplay()
                        || kind.hasOptions()
                        || field.isRequiredAtTimes()
                        || kind.appearance().needsMultipart()
                        || !kind.hasOwnValue());
    }

    /** Compiles each field that could have a mistake now, so that it stops startup. */
    public void compile(Mistakes mistakes) {
        for (FieldPlan plan : all) {
            try {
                plan.check();
            } catch (DefinitionException e) {
                e.mistakes().forEach(mistakes::add);
            } catch (UsageException e) {
                if (e.code().equals(Holes.LOST)) {
                    throw e;
                }
                DefinitionException found =
                        plan.field().mistake("extra", String.valueOf(e.getMessage()), "Change the field's keys.");
                found.mistakes().forEach(mistakes::add);
            }
            if (!plan.field().rowFields().all().isEmpty()) {
                plan.rows().plan().compile(mistakes);
            }
        }
    }

    public PageSettings settings() {
        return settings;
    }

    public Html html() {
        return settings.html();
    }

    public FieldPlan plan(FormField field) {
        return all[field.index()];
    }

    /** The wire name of one of these fields, or of one from outside the rows. */
    String nameOf(FormField field) {
        return outer == null || fields.holds(field) ? prefix + field.name() : outer.nameOf(field);
    }

    /** The fields whose loaded state is not all that their markup needs. */
    public List<FormField> fieldsToPrepare() {
        return toPrepare;
    }

    public List<FormField> contentFields() {
        return content;
    }

    /** The fields whose id starts with the text, by id. */
    Map<String, FieldPlan> withIdStarting(String start) {
        return byId.obtain().subMap(start, start + Character.MAX_VALUE);
    }

    private NavigableMap<String, FieldPlan> sortById() {
        NavigableMap<String, FieldPlan> sorted = new TreeMap<>();
        Stream.of(all).forEach(plan -> sorted.put(plan.id(), plan));
        return sorted;
    }

    public ErrorSummary summary() {
        return summary.obtain();
    }

    /** A buffer that is large enough for most pages of these fields without errors. */
    public MarkupBuffer newBuffer() {
        return new MarkupBuffer(html(), 3 * all.length);
    }

    /** Most pages have no flags, and are written from one template, since each piece costs more than its bytes. */
    public void writeVisible(FormState form, MarkupBuffer out) {
        for (FieldPlan plan : visible) {
            if (!plan.isPlain(form.state(plan.field()))) {
                write(visible, form, out);
                return;
            }
        }
        joined.obtain().write(form, out);
    }

    private Template join() {
        Template.Builder builder = new Template.Builder();
        fields.visible().forEach(field -> builder.append(plan(field).template(FieldMarkup.Piece.WHOLE, 0)));
        return builder.build();
    }

    public void writeHidden(FormState form, MarkupBuffer out) {
        write(hidden, form, out);
    }

    private static void write(FieldPlan[] chosen, FormState form, MarkupBuffer out) {
        for (FieldPlan plan : chosen) {
            plan.write(form, out);
        }
    }
}

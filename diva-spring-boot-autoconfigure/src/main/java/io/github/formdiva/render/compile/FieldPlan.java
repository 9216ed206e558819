package io.github.formdiva.render.compile;

import io.github.formdiva.Widget;
import io.github.formdiva.definition.Key;
import io.github.formdiva.model.Form;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.Ids;
import io.github.formdiva.model.kind.Bounds;
import io.github.formdiva.model.kind.Kind;
import io.github.formdiva.options.OptionSet;
import io.github.formdiva.render.markup.FieldMarkup.Piece;
import io.github.formdiva.render.markup.PageSettings;
import io.github.formdiva.state.FieldState;
import io.github.formdiva.state.FieldState.Flag;
import io.github.formdiva.state.FormState;
import io.github.formdiva.theme.Themes;
import io.github.formdiva.value.LazyLruCache;
import io.github.formdiva.widget.StandardControl;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/**
 * One field's templates. Each combination of flags has its own, compiled when it is first met, so that a request
 * decides nothing that is constant. Templates are immutable: a race only compiles one twice.
 */
public final class FieldPlan {

    private static final int MAX_DATED = 32;

    final FormPlan formPlan;
    private final FormField field;
    final String wireName;
    private final String id;
    private final SingletonSupplier<RowPlan> rows = SingletonSupplier.of(() -> new RowPlan(this));
    private final OptionSet declaredOptions;

    /** The flags that can change this field's markup. */
    private final int variants;

    /** The flags that take it off the page. */
    private final int absences;

    private final boolean onPage;
    private final @Nullable Template[] templates;

    /** For a field whose bounds move with the time, in place of those templates. */
    private final @Nullable LazyLruCache<Dated, Template> dated;

    private record Dated(Piece piece, int flags, Bounds bounds) {}

    FieldPlan(FormPlan formPlan, FormField field) {
        PageSettings settings = formPlan.settings();
        Kind kind = field.kind();
        this.formPlan = formPlan;
        this.field = field;
        this.id = Ids.of(field, settings.form().idBase(), formPlan.prefix);
        this.wireName = formPlan.prefix + field.name();
        boolean placeholderVaries = !settings.form().keepsPlaceholders()
                && (field.keys().has(Key.PLACEHOLDER) || settings.texts().find(field, "placeholder") != null);
        this.variants = Flag.INVALID.bit()
                | (placeholderVaries ? Flag.PLACEHOLDER.bit() : 0)
                | (kind.showsValue() ? 0 : Flag.SECRET_STORED.bit() | Flag.ASK_AGAIN.bit())
                | (kind.appearance().needsMultipart() ? Flag.WAITING.bit() : 0)
                | (field.isRequiredAtTimes() ? Flag.REQUIRED.bit() : 0)
                | (field.isConditional() ? Flag.CONCEALED.bit() : 0)
                | (formPlan.isConditional ? Flag.IN_CONCEALED_ROW.bit() : 0);
        this.absences = Flag.DENIED.bit() | (settings.isDisplay() ? Flag.CONCEALED.bit() : 0);
        // The read-only page has nothing that is only there to be posted.
        this.onPage = !settings.isDisplay() || !(field.isHidden() || kind.isCommand());
        boolean listsOptions = kind.hasOptions() && kind.hasOwnValue() && !field.isHidden();
        this.declaredOptions = listsOptions ? settings.options().of(field) : OptionSet.NONE;
        this.templates = new Template[Piece.values().length * (variants + 1)];
        this.dated = kind.hasMovingBounds()
                ? new LazyLruCache<>(
                        MAX_DATED, key -> new FieldCompiler(this, key.flags(), key.bounds()).compile(key.piece()))
                : null;
    }

    /** Compiles the blank state, which runs the widget and the theme and so finds their mistakes. */
    void check() {
        if (onlyJoinsMarkup(field, settings().form())) {
            return;
        }
        template(Piece.WHOLE, Flag.PLACEHOLDER.bit());
        if (field.kind().rendersData()) {
            template(Piece.CONTENT, 0);
        }
    }

    /** Whether compiling the field cannot find a mistake. */
    public static boolean onlyJoinsMarkup(FormField field, Form form) {
        Widget widget = field.isHidden() ? form.environment().widget("hidden") : field.widget();
        return widget instanceof StandardControl
                && field.keys().own().isEmpty()
                && field.attributes().isEmpty()
                && !field.keys().hasAny(Key.CHOICE_LABEL, Key.CHOICE_VALUE)
                && Themes.isBuiltIn(form.theme());
    }

    @SuppressWarnings("EnumOrdinal") // an index into our own array
    Template template(Piece piece, int flags) {
        int index = piece.ordinal() * (variants + 1) + (flags & variants);
        Template template = templates[index];
        if (template == null) {
            template = new FieldCompiler(this, flags & variants).compile(piece);
            templates[index] = template;
        }
        return template;
    }

    public boolean isOnPage(FieldState state) {
        return onPage && (state.flags() & absences) == 0;
    }

    /** Whether it is written with the template for no flags. */
    boolean isPlain(FieldState state) {
        return onPage && dated == null && (state.flags() & (absences | variants)) == 0;
    }

    /** Writes the whole field. */
    public void write(FormState form, Widget.Output out) {
        write(Piece.WHOLE, form, out);
    }

    public String render(Piece piece, FormState form) {
        MarkupBuffer out = new MarkupBuffer(formPlan.html(), 8);
        write(piece, form, out);
        return out.join();
    }

    private void write(Piece piece, FormState form, Widget.Output out) {
        FieldState state = form.state(field);
        if (dated != null && isOnPage(state)) {
            Bounds bounds = field.kind().boundsAt(form.context().now(), state.storedTexts());
            dated.get(new Dated(piece, state.flags() & variants, bounds)).write(form, out);
        } else if (isOnPage(state)) {
            template(piece, state.flags()).write(form, out);
        }
    }

    /** The options that were looked up for this request, or else the declared ones. */
    public OptionSet options(FieldState state) {
        return Objects.requireNonNullElse(state.details().options(), declaredOptions);
    }

    boolean isConditional() {
        return field.isConditional() || formPlan.isConditional;
    }

    public PageSettings settings() {
        return formPlan.settings();
    }

    public FormField field() {
        return field;
    }

    public String id() {
        return id;
    }

    public RowPlan rows() {
        return rows.obtain();
    }
}

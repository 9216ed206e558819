package io.github.formdiva.render;

import io.github.formdiva.Widget;
import io.github.formdiva.definition.Key;
import io.github.formdiva.field.FieldSet;
import io.github.formdiva.field.FieldState;
import io.github.formdiva.field.FieldState.Mark;
import io.github.formdiva.field.FormField;
import io.github.formdiva.field.Ids;
import io.github.formdiva.field.Options;
import org.jspecify.annotations.Nullable;

/**
 * One field's templates. Each combination of marks has its own, compiled when it is first met, so that a request
 * decides nothing that is constant. Templates are immutable: a race only compiles one twice.
 */
final class FieldPlan {

    private static final int DENIED = Mark.DENIED.bit();
    private static final int CONCEALED = Mark.CONCEALED.bit();

    /** What can be asked for apart from the whole field. */
    enum Piece {
        LABEL,
        COMMENT,
        ERRORS,
        INPUT,
        /** A content field's own markup, which is written while the data can be read. */
        CONTENT
    }

    private final ScopePlan scope;
    private final FormField field;
    private final String id;
    private final String name;
    private final @Nullable RowPlan rows;
    private final int relevantMarks;
    private final int absentMarks;
    private final boolean onPage;
    private final @Nullable Template[] wholes;
    private volatile @Nullable Template @Nullable [] pieces;
    private final @Nullable Options fixedOptions;
    private volatile Summary.@Nullable Link link;

    FieldPlan(ScopePlan scope, FormField field) {
        Style style = scope.style();
        this.scope = scope;
        this.field = field;
        this.id = Ids.of(field, style.form().idBase(), scope.prefix());
        this.name = scope.prefix() + field.name();
        FieldSet rowFields = field.rows();
        this.rows = rowFields == null ? null : new RowPlan(style, rowFields, name, isConditional());
        boolean placeholderVaries = !style.form().keepsPlaceholders()
                && (field.keys().has(Key.PLACEHOLDER) || style.texts().find(field, "placeholder") != null);
        this.relevantMarks = Mark.INVALID.bit()
                | (placeholderVaries ? Mark.PLACEHOLDER.bit() : 0)
                | (field.isSecret() ? Mark.STORED.bit() | Mark.AGAIN.bit() : 0)
                | (field.isConditional() ? CONCEALED : 0)
                | (scope.isConditional() ? Mark.IN_CONCEALED_ROW.bit() : 0);
        this.absentMarks = style.isDisplay() ? DENIED | CONCEALED : DENIED;
        this.onPage = !style.isDisplay() || !(field.isHidden() || field.is(Widget.Trait.BUTTON));
        this.fixedOptions =
                field.hasFixedOptions() && field.hasOptions() && !field.is(Widget.Trait.SEARCH) && !field.isHidden()
                        ? style.texts().options(field)
                        : null;
        this.wholes = new Template[relevantMarks + 1];
    }

    void compile() {
        whole(relevantMarks & Mark.PLACEHOLDER.bit());
        if (field.is(Widget.Trait.CONTENT)) {
            piece(Piece.CONTENT, 0);
        }
    }

    /** Whether a {@code show_when} can hide the field: its own, or one of the layout or rows around it. */
    boolean isConditional() {
        return field.isConditional() || scope.isConditional();
    }

    boolean isOnPage(FieldState state) {
        return onPage && (state.marks() & absentMarks) == 0;
    }

    boolean isUnmarked(FieldState state) {
        return onPage && (state.marks() & (absentMarks | relevantMarks)) == 0;
    }

    void write(FieldState state, Widget.Output out) {
        if (isOnPage(state)) {
            whole(state.marks() & relevantMarks).write(state, out);
        }
    }

    String render(Piece piece, FieldState state) {
        return isOnPage(state) ? piece(piece, state.marks() & relevantMarks).render(state, scope.html()) : "";
    }

    Template whole(int marks) {
        Template template = wholes[marks];
        if (template == null) {
            template = new Frame(new FieldCompiler(this, marks)).whole();
            wholes[marks] = template;
        }
        return template;
    }

    @SuppressWarnings("EnumOrdinal") // an index into our own array
    private Template piece(Piece piece, int marks) {
        @Nullable Template[] known = pieces;
        if (known == null) {
            known = new Template[Piece.values().length * wholes.length];
            pieces = known;
        }
        int index = piece.ordinal() * wholes.length + marks;
        Template template = known[index];
        if (template == null) {
            template = new Frame(new FieldCompiler(this, marks)).piece(piece);
            known[index] = template;
        }
        return template;
    }

    /** The options of every call that passes none; null when they must be found. */
    @Nullable
    Options fixedOptions() {
        return fixedOptions;
    }

    Summary.Link link() {
        Summary.Link known = link;
        if (known == null) {
            known = new Summary.Link(id);
            link = known;
        }
        return known;
    }

    ScopePlan scope() {
        return scope;
    }

    FormField field() {
        return field;
    }

    String id() {
        return id;
    }

    /** The name on the wire. */
    String name() {
        return name;
    }

    @Nullable
    RowPlan rows() {
        return rows;
    }
}

package io.github.formdiva.render;

import io.github.formdiva.RenderedField;
import io.github.formdiva.field.FieldState;
import io.github.formdiva.field.FormField;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One field of a {@link Page}. */
final class PageField implements RenderedField {

    private final FieldPlan plan;
    private final FieldState state;

    PageField(FieldPlan plan, FieldState state) {
        this.plan = plan;
        this.state = state;
    }

    @Override
    public String label() {
        return plan.render(FieldPlan.Piece.LABEL, state);
    }

    @Override
    public String input() {
        return guarded(plan.render(FieldPlan.Piece.INPUT, state));
    }

    @Override
    public String commentHtml() {
        return plan.render(FieldPlan.Piece.COMMENT, state);
    }

    @Override
    public String errorsHtml() {
        return plan.render(FieldPlan.Piece.ERRORS, state);
    }

    @Override
    public String html() {
        Pieces out = new Pieces(plan.scope().html(), 8);
        plan.write(state, out);
        return guarded(out.join());
    }

    /** The template chooses the order, so any field with buttons may be the first. */
    private String guarded(String markup) {
        boolean needed = hasButtons(plan.field())
                && !markup.isEmpty()
                && !plan.scope().style().isDisplay();
        return needed ? Reactions.guard(plan.scope().html()) + markup : markup;
    }

    private static boolean hasButtons(FormField field) {
        return Reactions.hasButtons(field)
                || (!field.children().isEmpty() && field.children().stream().anyMatch(PageField::hasButtons));
    }

    @Override
    public String name() {
        return plan.field().name();
    }

    @Override
    public String id() {
        return plan.id();
    }

    @Override
    public String type() {
        return plan.field().type();
    }

    @Override
    public @Nullable String comment() {
        return state.isDenied() ? null : plan.scope().style().texts().comment(plan.field());
    }

    @Override
    public List<String> errors() {
        return List.copyOf(state.errors());
    }

    @Override
    public String toString() {
        return html();
    }
}

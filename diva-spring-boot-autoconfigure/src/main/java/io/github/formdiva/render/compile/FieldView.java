package io.github.formdiva.render.compile;

import io.github.formdiva.Widget;
import io.github.formdiva.model.FormField;
import io.github.formdiva.state.FieldState;
import io.github.formdiva.state.FormState;
import io.github.formdiva.value.MultiValues;
import io.github.formdiva.value.Syntax;
import io.github.formdiva.value.bean.MissingPropertyException;
import io.github.formdiva.value.bean.PropertyPath;
import io.github.formdiva.widget.RowCells;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A field's state as its widget sees it. */
final class FieldView implements Widget.State, RowCells {

    private final FieldPlan plan;
    private final FormState form;
    private final FieldState state;

    FieldView(FieldPlan plan, FormState form) {
        this.plan = plan;
        this.form = form;
        this.state = form.state(plan.field());
    }

    @Override
    public String text() {
        return state.text();
    }

    @Override
    public List<String> texts() {
        return state.texts();
    }

    @Override
    public @Nullable Object value() {
        return plan.field().kind().valueForWidget(state.value());
    }

    @Override
    public List<Widget.Option> options() {
        return plan.options(state);
    }

    @Override
    public @Nullable String part(String part) {
        return state.details().parts().get(part);
    }

    @Override
    public boolean isInvalid() {
        return state.has(FieldState.Flag.INVALID);
    }

    @Override
    public boolean isShown() {
        return !state.isConcealed();
    }

    @Override
    public Widget.@Nullable State of(Widget.Field other) {
        FormField field = form.fields().find(other.name());
        return field == null || form.state(field).isDenied() ? null : new FieldView(plan.formPlan.plan(field), form);
    }

    @Override
    public List<Widget.Slot> rows() {
        return IntStream.range(0, state.rows().size())
                .mapToObj(index -> plan.rows().writer(state.rows().get(index), index))
                .toList();
    }

    @Override
    public String headings() {
        return plan.rows().headings(state.rows().get(0));
    }

    @Override
    public List<Widget.Slot> cells() {
        return IntStream.range(0, state.rows().size())
                .mapToObj(index -> plan.rows().cellWriter(state.rows().get(index), index))
                .toList();
    }

    @Override
    public @Nullable Object read(Object data, String path) {
        return new PropertyPath(path, form.context().environment().beans()).read(data);
    }

    @Override
    public @Nullable Object readIfPresent(Object data, String path) {
        try {
            return read(data, path);
        } catch (MissingPropertyException e) {
            return null;
        }
    }

    @Override
    public String format(@Nullable Object value) {
        return MultiValues.items(value).stream()
                .map(item -> form.context().display(item, Syntax.TEXT))
                .collect(Collectors.joining(", "));
    }

    @Override
    public String contextPath() {
        return form.context().request().contextPath();
    }
}

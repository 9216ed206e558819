package io.github.formdiva.render;

import io.github.formdiva.RenderedField;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.html.Html;
import io.github.formdiva.model.Steps;
import io.github.formdiva.model.Steps.Step;
import io.github.formdiva.render.markup.PageSettings;
import io.github.formdiva.state.FormState;
import io.github.formdiva.state.StepView;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One page of a form with steps: the step's fields or the review, between the progress and the buttons. */
final class StepPage implements RenderedForm {

    private final RenderedForm page;
    private final StepView view;
    private final Html html;
    private final StepMarkup markup;
    private final @Nullable Review review;
    private final List<RenderedField> fields;

    /** The page has only this step's fields. The answers, as a read-only page, are given for the review. */
    StepPage(RenderedForm page, @Nullable RenderedForm answers, StepView view, FormState state, PageSettings settings) {
        this.page = page;
        this.view = view;
        this.html = settings.html();
        this.markup = new StepMarkup(view, settings);
        this.review = answers == null ? null : new Review(answers, view, state, settings);
        this.fields = review != null
                ? review.fields()
                : Objects.requireNonNull(view.step()).layout().children().stream()
                        .filter(field -> !state.state(field).isDenied())
                        .map(field -> page.field(field.name()))
                        .toList();
    }

    /** The form without the fields of other steps, which for null is all but the hidden ones. */
    static FormState onlyOf(@Nullable Step step, FormState form) {
        Steps steps = Objects.requireNonNull(form.context().form().steps());
        return form.map(field -> steps.of(field) == null || Objects.equals(steps.of(field), step)
                ? form.state(field)
                : form.state(field).offPage());
    }

    @Override
    public List<RenderedField> fields() {
        return fields;
    }

    @Override
    public RenderedField field(String name) {
        RenderedField own = page.field(name);
        return review == null
                ? own
                : fields.stream()
                        .filter(answer -> answer.name().equals(name))
                        .findFirst()
                        .orElse(own);
    }

    @Override
    public String hidden() {
        StringBuilder hidden = new StringBuilder(page.hidden());
        view.hidden().forEach((name, value) -> hidden.append(html.hidden(name, value)));
        return hidden.toString();
    }

    @Override
    public String errorSummary() {
        return page.errorSummary();
    }

    @Override
    public String enctype() {
        return page.enctype();
    }

    @Override
    public String assets() {
        return page.assets();
    }

    @Override
    public String step() {
        return view.name();
    }

    @Override
    public String progress() {
        return markup.progress();
    }

    @Override
    public String buttons() {
        return markup.buttons();
    }

    /** The step's layout brings the default button where one of its fields has buttons. Else the first one leads forward. */
    @Override
    public String html() {
        String body = review != null
                ? review.html()
                : page.field(Objects.requireNonNull(view.step()).layout().name())
                        .html();
        return progress() + errorSummary() + body + hidden() + buttons();
    }

    @Override
    public void writeTo(Appendable out) throws IOException {
        out.append(html());
    }

    @Override
    public String toString() {
        return html();
    }
}

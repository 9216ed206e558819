package io.github.formdiva.render;

import io.github.formdiva.RenderedField;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.Steps.Step;
import io.github.formdiva.render.markup.PageSettings;
import io.github.formdiva.state.FieldState;
import io.github.formdiva.state.FormState;
import io.github.formdiva.state.StepView;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriUtils;

/** The page that shows the answers of all steps, each with a link to change it. */
final class Review {

    private final PageSettings settings;
    private final Map<Step, List<RenderedField>> bySteps = new LinkedHashMap<>();

    Review(RenderedForm answers, StepView view, FormState state, PageSettings settings) {
        this.settings = settings;
        for (Step step : view.path()) {
            bySteps.put(
                    step,
                    inputs(step.layout(), state)
                            .map(field -> {
                                RenderedField shown = answers.field(field.name());
                                String link = field.isEditable()
                                        ? link(view.changeLink().apply(step), field, shown.id())
                                        : "";
                                return (RenderedField) new Answer(
                                        shown, "<div class=\"diva-answer\">" + shown.html() + link + "</div>");
                            })
                            .toList());
        }
    }

    private static Stream<FormField> inputs(FormField field, FormState form) {
        FieldState state = form.state(field);
        if (state.isDenied() || state.isConcealed() || field.isHidden()) {
            return Stream.empty();
        }
        return field.kind().hasProperty()
                ? Stream.of(field)
                : field.children().stream().flatMap(child -> inputs(child, form));
    }

    private String link(String address, FormField field, String id) {
        String text = settings.texts().message("steps.change");
        return settings.html()
                .element("a")
                .attr("href", address + "#" + UriUtils.encodeFragment(id, StandardCharsets.UTF_8))
                .attr("aria-label", text + ": " + settings.texts().label(field))
                .text(text)
                .toString();
    }

    List<RenderedField> fields() {
        return bySteps.values().stream().flatMap(List::stream).toList();
    }

    String html() {
        Html html = settings.html();
        Element box = html.element("div")
                .addClass("diva-review")
                .child(html.element("h2").text(settings.texts().message("steps.review")));
        bySteps.forEach((step, answers) -> {
            if (!answers.isEmpty()) {
                box.child(html.element("h3").text(settings.texts().label(step.layout())));
                answers.forEach(answer -> box.markup(answer.html()));
            }
        });
        return box.toString();
    }

    /** A read-only field, whose whole markup has the link too. */
    private record Answer(RenderedField shown, String html) implements RenderedField {

        @Override
        public String label() {
            return shown.label();
        }

        @Override
        public String input() {
            return shown.input();
        }

        @Override
        public String commentHtml() {
            return shown.commentHtml();
        }

        @Override
        public String errorsHtml() {
            return "";
        }

        @Override
        public String name() {
            return shown.name();
        }

        @Override
        public String id() {
            return shown.id();
        }

        @Override
        public String type() {
            return shown.type();
        }

        @Override
        public @Nullable String comment() {
            return shown.comment();
        }

        @Override
        public List<String> errors() {
            return List.of();
        }

        @Override
        public String toString() {
            return html;
        }
    }
}

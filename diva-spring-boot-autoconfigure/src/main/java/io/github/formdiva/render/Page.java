package io.github.formdiva.render;

import io.github.formdiva.RenderedField;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.Theme;
import io.github.formdiva.definition.Key;
import io.github.formdiva.html.Html;
import io.github.formdiva.i18n.FormTexts;
import io.github.formdiva.model.Form;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.RequestContext;
import io.github.formdiva.model.ShownForm;
import io.github.formdiva.model.WireNames;
import io.github.formdiva.render.compile.FieldPlan;
import io.github.formdiva.render.compile.FormPlan;
import io.github.formdiva.render.compile.MarkupBuffer;
import io.github.formdiva.render.markup.FieldMarkup;
import io.github.formdiva.render.markup.PageSettings;
import io.github.formdiva.render.markup.ScriptHooks;
import io.github.formdiva.state.FormState;
import io.github.formdiva.state.ShownError;
import io.github.formdiva.state.SubmittedForm;
import io.github.formdiva.value.RandomIds;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A form with its values. Its markup is written when it is asked for. */
final class Page implements RenderedForm {

    private final FormPlan plans;
    private final FormState form;
    private final Requirements requirements;
    private final String summary;
    private final String stamp;

    /** What follows the hidden fields: the CSRF token and the marker of {@code warn_unsaved}. */
    private final String trailer;

    private final String staticPath;

    /** Takes all that it needs from the request and the database now. Only a submitted form has a summary. */
    Page(FormPlan plans, FormState state, Requirements requirements, @Nullable SubmittedForm submitted) {
        RequestContext request = state.context().request();
        this.plans = plans;
        this.form = PagePreparer.prepare(plans, state);
        this.requirements = requirements;
        this.summary = submitted == null ? "" : plans.summary().render(form, submitted.globalErrors());
        PageSettings settings = plans.settings();
        boolean posts = !settings.isDisplay() && !settings.form().isGet();
        boolean isUnsaved = submitted != null && submitted.isUnsaved();
        Map.Entry<String, String> csrf = posts ? request.token() : null;
        String token = csrf == null
                ? ""
                : plans.html().hidden(csrf.getKey(), csrf.getValue()).toString();
        if (posts && settings.form().isOnce()) {
            token += plans.html().hidden(WireNames.ONCE, RandomIds.next());
        }
        this.trailer = requirements.warnsUnsaved() && !settings.isDisplay()
                ? token + ScriptHooks.unsavedWarning(settings, isUnsaved)
                : token;
        this.stamp = posts && !request.equals(RequestContext.NONE)
                ? PageStamp.markup(form, requirements.rows(), plans.html())
                : "";
        request.shows(new ShownForm(settings.form(), state.context().prefix(), !stamp.isEmpty(), isUnsaved));
        this.staticPath = requirements.stylesheets().isEmpty() ? "" : request.staticPath();
    }

    @Override
    public List<RenderedField> fields() {
        return form.fields().visible().stream()
                .filter(field -> plans.plan(field).isOnPage(form.state(field)))
                .<RenderedField>map(PageField::new)
                .toList();
    }

    @Override
    public RenderedField field(String name) {
        FormField field = form.fields().find(name);
        if (field == null) {
            throw plans.settings().form().unknownField(name);
        }
        return new PageField(field);
    }

    @Override
    public String hidden() {
        MarkupBuffer out = plans.newBuffer();
        plans.writeHidden(form, out);
        return out.markup(trailer).join();
    }

    @Override
    public String errorSummary() {
        return summary;
    }

    @Override
    public String enctype() {
        return requirements.multipart() ? "multipart/form-data" : "application/x-www-form-urlencoded";
    }

    @Override
    public String assets() {
        Html html = plans.html();
        StringBuilder tags = new StringBuilder();
        for (String path : requirements.stylesheets()) {
            String address = path.startsWith("/") && !path.startsWith("//") ? staticPath + path : path;
            tags.append(html.element("link").attr("rel", "stylesheet").attr("href", address));
        }
        if (requirements.assets()) {
            tags.append(html.element("script")
                    .attr("src", staticPath + "/diva/diva.js")
                    .flag("defer", true));
        }
        return tags.toString();
    }

    @Override
    public String html() {
        MarkupBuffer out = start();
        plans.writeVisible(form, out);
        plans.writeHidden(form, out);
        return out.markup(trailer).join();
    }

    @Override
    public void writeTo(Appendable target) throws IOException {
        MarkupBuffer out = start();
        for (FormField field : form.fields().visible()) {
            plans.plan(field).write(form, out);
            out.drainTo(target);
        }
        plans.writeHidden(form, out);
        out.markup(trailer).drainTo(target);
    }

    private MarkupBuffer start() {
        String button = defaultButton(requirements.defaultButton());
        return plans.newBuffer().markup(stamp).markup(button).markup(summary);
    }

    private String defaultButton(boolean hasButtons) {
        return hasButtons && !plans.settings().isDisplay() ? ScriptHooks.defaultButton(plans.html()) : "";
    }

    private static boolean hasButtons(FormField field) {
        return ScriptHooks.hasButtons(field) || field.children().stream().anyMatch(Page::hasButtons);
    }

    private static boolean holdsInput(FormField field) {
        return field.kind().isInput() || field.children().stream().anyMatch(Page::holdsInput);
    }

    /** So that a template may print the form itself. */
    @Override
    public String toString() {
        return html();
    }

    private final class PageField implements RenderedField {

        private final FieldPlan plan;

        PageField(FormField field) {
            this.plan = plans.plan(field);
        }

        @Override
        public String label() {
            return plan.render(FieldMarkup.Piece.LABEL, form);
        }

        @Override
        public String input() {
            return asFirst(plan.render(FieldMarkup.Piece.INPUT, form));
        }

        @Override
        public String commentHtml() {
            return plan.render(FieldMarkup.Piece.COMMENT, form);
        }

        @Override
        public String errorsHtml() {
            return plan.render(FieldMarkup.Piece.ERRORS, form);
        }

        @Override
        public String html() {
            return asFirst(plan.render(FieldMarkup.Piece.WHOLE, form));
        }

        /** The template chooses the order, so any field may be the first. */
        private String asFirst(String markup) {
            String button = markup.isEmpty() ? "" : defaultButton(hasButtons(plan.field()));
            String start = markup.isEmpty() || stamp.isEmpty() || !holdsInput(plan.field()) ? button : stamp + button;
            return start.isEmpty() ? markup : start + markup;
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
            FormTexts texts = form.context().texts();
            return form.state(plan.field()).isDenied() ? null : plan.field().comment(texts);
        }

        @Override
        public List<String> errors() {
            return form.state(plan.field()).errors().stream()
                    .map(ShownError::text)
                    .toList();
        }

        @Override
        public String toString() {
            return html();
        }
    }

    /** What a form needs from its page. The default button keeps Enter in a text field from pressing another. */
    record Requirements(
            boolean multipart,
            boolean assets,
            List<String> stylesheets,
            boolean defaultButton,
            boolean rows,
            boolean warnsUnsaved) {

        static Requirements of(Form form) {
            List<FormField> fields = form.fields().deep().toList();
            boolean warnsUnsaved = form.declared().keys().flag(Key.WARN_UNSAVED, false);
            boolean assets =
                    warnsUnsaved || form.steps() != null || fields.stream().anyMatch(Requirements::usesAssets);
            List<String> ofTheme = form.theme().stylesheets();
            return new Requirements(
                    form.isMultipart(),
                    assets,
                    assets || !ofTheme.isEmpty() || hasPaleButton(form)
                            ? Stream.concat(Stream.of("/diva/diva.css"), ofTheme.stream())
                                    .toList()
                            : List.of(),
                    fields.stream().anyMatch(ScriptHooks::hasButtons),
                    fields.stream().anyMatch(field -> field.kind().repeatsFields()),
                    warnsUnsaved);
        }

        /** Bootstrap's grey is too weak on a dark page, and the stylesheet mends that. */
        private static boolean hasPaleButton(Form form) {
            String classes = form.theme().classes(Theme.Part.BUTTON);
            return classes != null
                    && classes.contains("btn-outline-secondary")
                    && form.fields().deep().anyMatch(field -> field.kind().isCommand());
        }

        private static boolean usesAssets(FormField field) {
            return ScriptHooks.reacts(field)
                    || field.widget().usesAssets(field)
                    || field.keys().hasAny(Key.TIP, Key.PREFIX, Key.SUFFIX, Key.COUNTER, Key.SPAN)
                    || FieldMarkup.needsBox(field)
                    || (field.keys().has(Key.WIDTH)
                            && !field.kind().appearance().hasWidthAttribute());
        }
    }
}

package io.github.formdiva.render;

import io.github.formdiva.DataValue;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.definition.DeclaredForm;
import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.definition.Place;
import io.github.formdiva.error.UsageException;
import io.github.formdiva.html.Html;
import io.github.formdiva.i18n.FormTexts;
import io.github.formdiva.model.Form;
import io.github.formdiva.model.FormEnvironment;
import io.github.formdiva.model.RequestContext;
import io.github.formdiva.options.DeclaredOptions;
import io.github.formdiva.options.OptionCache;
import io.github.formdiva.render.compile.FormPlan;
import io.github.formdiva.render.compile.MarkupBuffer;
import io.github.formdiva.render.markup.PageSettings;
import io.github.formdiva.state.FormContext;
import io.github.formdiva.state.FormState;
import io.github.formdiva.state.RequestTime;
import io.github.formdiva.state.StepView;
import io.github.formdiva.state.SubmittedForm;
import io.github.formdiva.theme.Themes;
import io.github.formdiva.value.LazyLruCache;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/** Renders one form in one language. It keeps the texts and compiled plans, and nothing of any request. */
public final class Renderer {

    private static final int MAX_PLANS = 128;

    private final Form form;
    private final Page.Requirements requirements;
    private final FormTexts texts;
    private final DeclaredOptions options;

    /** The plan without a prefix, which is checked at startup and which no other plan may evict. */
    private final SingletonSupplier<FormPlan> usualPlan;

    private final LazyLruCache<PlanKey, FormPlan> otherPlans = new LazyLruCache<>(MAX_PLANS, this::newPlan);

    private record PlanKey(String prefix, Html html, boolean display) {}

    Renderer(Form form, Page.Requirements requirements, @Nullable Locale locale) {
        this.form = form;
        this.requirements = requirements;
        FormEnvironment environment = form.environment();
        this.texts = new FormTexts(environment.messages(), form.declared().lineage(), locale);
        this.options = new DeclaredOptions(environment, texts);
        this.usualPlan = SingletonSupplier.of(() -> newPlan(new PlanKey("", environment.html(), false)));
    }

    private FormPlan newPlan(PlanKey key) {
        return new FormPlan(
                new PageSettings(form, texts, options, key.html(), key.display()), form.fields(), key.prefix());
    }

    void compile(Mistakes mistakes) {
        try {
            usualPlan.obtain().compile(mistakes);
            if (!Themes.isBuiltIn(form.theme())) {
                usualPlan.obtain().summary();
            }
        } catch (UsageException e) {
            // The theme's, which would otherwise be reported for each field.
            DeclaredForm declared = form.declared();
            Place place = declared.keys().place(Key.THEME, declared.place());
            mistakes.in(declared.name()).add(place, String.valueOf(e.getMessage()), "Mend that method.");
        }
    }

    /** The context for one call in this language. */
    public FormContext context(RequestContext request, String prefix, @Nullable Map<String, ?> values) {
        return new FormContext(
                form,
                texts,
                options,
                new OptionCache(),
                new RequestTime(),
                request,
                prefix,
                values == null ? Map.of() : values);
    }

    public RenderedForm render(FormState state) {
        return new Page(plan(state, false), state, requirements, null);
    }

    /** The form with what was posted, and its errors. */
    public RenderedForm render(SubmittedForm submitted) {
        StepView view = submitted.step();
        if (view == null) {
            return new Page(plan(submitted.state(), false), submitted.state(), requirements, submitted);
        }
        FormState state = submitted.state();
        Page page = new Page(plan(state, false), StepPage.onlyOf(view.step(), state), requirements, submitted);
        return new StepPage(
                page,
                view.step() == null ? display(state) : null,
                view,
                state,
                plan(state, false).settings());
    }

    /** The read-only page. */
    public RenderedForm display(FormState state) {
        return new Page(plan(state, true), state, requirements, null);
    }

    public String hidden(FormState state) {
        FormPlan plan = plan(state, false);
        MarkupBuffer out = plan.newBuffer();
        plan.writeHidden(state, out);
        return out.join();
    }

    public List<DataValue> dataValues(FormState state) {
        return FieldDataValue.list(state);
    }

    private FormPlan plan(FormState state, boolean display) {
        String prefix = state.context().prefix();
        Html html = state.context().request().html();
        if (!display && html == null && prefix.isEmpty()) {
            return usualPlan.obtain();
        }
        return otherPlans.get(
                new PlanKey(prefix, html != null ? html : form.environment().html(), display));
    }
}

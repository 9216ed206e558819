package io.github.formdiva.render;

import io.github.formdiva.DataValue;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.field.Call;
import io.github.formdiva.field.Form;
import io.github.formdiva.field.Posted;
import io.github.formdiva.field.ScopeState;
import io.github.formdiva.field.StoredValues;
import io.github.formdiva.field.Visit;
import io.github.formdiva.html.Html;
import io.github.formdiva.value.BoundedCache;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Renders one form. It keeps the compiled plans, and nothing of any request. */
public final class Renderer {

    private static final int MAX_LOCALES = 32;

    private final Form form;
    private final Needs needs;
    private final Edition untranslated;
    private final BoundedCache<Locale, Edition> editions = new BoundedCache<>(MAX_LOCALES);

    /** Compiles the form, and reports the mistakes that its widgets find. */
    public Renderer(Form form, Mistakes mistakes) {
        this.form = form;
        this.needs = Needs.of(form);
        this.untranslated = new Edition(form, null);
        untranslated.plan("", form.setup().html(), false).compile(mistakes);
    }

    /** The texts and plans for the visit's language. */
    public Edition edition(Visit visit) {
        Locale locale = visit.locale();
        if (locale == null) {
            return untranslated;
        }
        Edition known = editions.get(locale);
        return known != null && known.isCurrent() ? known : editions.put(locale, new Edition(form, locale));
    }

    /** The form filled from the data. With {@code prefill}, defaults and placeholders stay where it has no value. */
    public RenderedForm fill(Edition edition, Call call, String prefix, @Nullable Object data, boolean prefill) {
        ScopeState scope = StateReader.read(call, form.fields(), data, null, prefill || !StoredValues.isData(data));
        return page(edition, prefix, scope, null, false);
    }

    /** The read-only page. */
    public RenderedForm display(Edition edition, Call call, String prefix, @Nullable Object data) {
        return page(edition, prefix, StateReader.read(call, form.fields(), data, null, false), null, true);
    }

    /** The form with what was posted, and its errors. */
    public RenderedForm show(Edition edition, String prefix, Posted posted) {
        return page(edition, prefix, posted.scope(), posted.formErrors(), false);
    }

    private Page page(
            Edition edition, String prefix, ScopeState scope, @Nullable List<String> formErrors, boolean display) {
        Visit visit = scope.call().visit();
        Html asked = visit.html();
        ScopePlan plan =
                edition.plan(prefix, asked != null ? asked : form.setup().html(), display);
        StateFinisher.finish(plan, scope);
        String summary = formErrors == null ? "" : plan.summary().render(scope, formErrors);
        String token = display || form.isGet() ? "" : token(visit, plan.html());
        return new Page(plan, scope, needs, summary, token, needs.assets() ? visit.staticPath() : "");
    }

    private static String token(Visit visit, Html html) {
        Map.Entry<String, String> token = visit.token();
        if (token == null) {
            return "";
        }
        return "<input type=\"hidden\" name=\"" + html.escapeText(token.getKey()) + "\" value=\""
                + html.escapeText(token.getValue()) + (html.isXml() ? "\" />" : "\">");
    }

    /** The hidden fields alone: nothing else is read from the data. */
    public String hidden(Call call, String prefix, @Nullable Object data) {
        ScopePlan plan = untranslated.plan(prefix, form.setup().html(), false);
        Pieces out = new Pieces(plan.html(), 0);
        plan.writeHidden(StateReader.readHidden(call, form.fields(), data), out);
        return out.join();
    }

    public List<DataValue> dataValues(Call call, String prefix, @Nullable Object data) {
        return DataRow.list(StateReader.read(call, form.fields(), data, null, false), prefix);
    }
}

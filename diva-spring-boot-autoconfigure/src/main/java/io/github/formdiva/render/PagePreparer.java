package io.github.formdiva.render;

import io.github.formdiva.definition.Key;
import io.github.formdiva.html.Html;
import io.github.formdiva.model.Conditions;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.WireNames;
import io.github.formdiva.options.OptionFinder;
import io.github.formdiva.options.OptionSet;
import io.github.formdiva.options.SearchPage;
import io.github.formdiva.render.compile.FieldPlan;
import io.github.formdiva.render.compile.FormPlan;
import io.github.formdiva.render.markup.FieldMarkup;
import io.github.formdiva.state.Comparisons;
import io.github.formdiva.state.FieldState;
import io.github.formdiva.state.FieldState.Flag;
import io.github.formdiva.state.FormContext;
import io.github.formdiva.state.FormState;
import io.github.formdiva.state.StateLoader;
import io.github.formdiva.value.MultiValues;
import io.github.formdiva.value.bean.ClassMetadata;
import io.github.formdiva.value.bean.MissingPropertyException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Does all that may need the data or the database, so that the page can be written after the transaction ends. */
final class PagePreparer {

    private PagePreparer() {}

    static FormState prepare(FormPlan plans, FormState form) {
        FormState loaded =
                form.map(plans.fieldsToPrepare(), field -> withRequired(field, prepare(plans.plan(field), form), form));
        if (plans.contentFields().isEmpty()) {
            return loaded;
        }
        // Content is rendered last, since its widgets may look at the other fields.
        return loaded.map(plans.contentFields(), field -> {
            String markup = reading(field, () -> plans.plan(field).render(FieldMarkup.Piece.CONTENT, loaded));
            return loaded.state(field).withMarkup(markup);
        });
    }

    private static FieldState withRequired(FormField field, FieldState state, FormState form) {
        if (!field.isRequiredAtTimes()) {
            return state;
        }
        Conditions known =
                field.requiredWhen().without(condition -> form.context().form().waitsForTheEnd(field, condition));
        return state.with(Flag.REQUIRED, new Comparisons(form.context(), form::nearest).hold(known));
    }

    private static FieldState prepare(FieldPlan plan, FormState form) {
        FormField field = plan.field();
        FieldState state = form.state(field);
        if (!plan.isOnPage(state)) {
            return state;
        } else if (field.kind().rendersData()) {
            return state.withValue(reading(field, () -> contentOf(field, form.data())));
        } else if (field.kind().holdsFields()) {
            return withRows(plan, state, form)
                    .with(Flag.INVALID, state.has(Flag.INVALID) || holdsError(field.children(), form));
        } else if (field.kind().appearance().needsMultipart()) {
            return reading(field, () -> FilePreparer.prepare(field, form, plan.settings()));
        } else if (plan.settings().isDisplay()) {
            return state.withMarkup(
                    reading(field, () -> displayed(field, form, plan.settings().html())));
        }
        return field.kind().hasOptions() ? withOptions(plan, form) : state;
    }

    private static FieldState withOptions(FieldPlan plan, FormState form) {
        FormField field = plan.field();
        FieldState state = form.state(field);
        boolean areKnown = state.details().options() != null
                || (form.context().usesDeclaredOptions(field)
                        && plan.options(state).holdsAll(state.storedTexts()));
        if (areKnown && !field.kind().searchesOptions()) {
            return state;
        }
        OptionFinder finder = form.context().optionFinder(field, state, form::nearest);
        Map<String, String> parts = state.details().parts();
        SearchPage page = field.kind().searchesOptions()
                ? SearchPage.find(
                        field, finder, state.texts(), state.storedTexts().size(), parts)
                : new SearchPage(finder.all(), OptionSet.NONE, Map.of());
        if (!page.parts().isEmpty() && parts.containsKey(WireNames.PRESSED)) {
            form.context()
                    .request()
                    .offerMatches(
                            () -> MatchesJson.of(field, page, form.context().texts()));
        }
        FieldState spelled = state.spelledBy(finder);
        return spelled.withParts(page.parts())
                .withOptions(finder.withStored(page.options(), spelled.value(), spelled.storedTexts()));
    }

    /** Adds the blank rows that {@code min} asks for, and prepares each row. */
    private static FieldState withRows(FieldPlan plan, FieldState state, FormState form) {
        FormContext context = form.context();
        FormField field = plan.field();
        boolean isClosed = field.kind().repeatsFields() && ClassMetadata.isAbstract(rowClass(field, form.data()));
        List<FormState> rows = new ArrayList<>(state.rows());
        boolean addsBlanks = field.isEditable() && !plan.settings().isDisplay() && !isClosed;
        while (addsBlanks && rows.size() < field.minRows()) {
            rows.add(new StateLoader(context, true, form::nearest).newRow(field, null));
        }
        boolean concealed = state.isConcealed() || state.has(Flag.IN_CONCEALED_ROW);
        rows.replaceAll(row -> prepare(
                plan.rows().plan(),
                row.inside(form).map(cell -> row.state(cell).with(Flag.IN_CONCEALED_ROW, concealed))));
        return state.withRows(rows).withParts(isClosed ? Map.of(WireNames.CLOSED, "") : Map.of());
    }

    private static Class<?> rowClass(FormField field, @Nullable Object data) {
        try {
            return data == null || !field.isMapped()
                    ? field.modelItemType()
                    : field.path().resolve(data.getClass()).itemType();
        } catch (MissingPropertyException onlyInSubclass) {
            return Object.class;
        }
    }

    private static boolean holdsError(List<FormField> fields, FormState form) {
        return fields.stream()
                .anyMatch(field -> !form.state(field).errors().isEmpty()
                        || holdsError(field.children(), form)
                        || form.state(field).rows().stream()
                                .anyMatch(row -> holdsError(row.fields().visible(), row)));
    }

    /** Names the field in an exception from the application's data. */
    private static <T extends @Nullable Object> T reading(FormField field, Supplier<T> work) {
        try {
            return work.get();
        } catch (RuntimeException e) {
            throw field.exceptions().cannotRead(e);
        }
    }

    /** Content is often named only to be translated or reordered, so a class need not have its property. */
    private static @Nullable Object contentOf(FormField field, @Nullable Object data) {
        boolean isMapped = field.isNamed() && field.keys().flag(Key.MAPPED, true);
        try {
            return data != null && isMapped ? field.path().read(data) : null;
        } catch (MissingPropertyException e) {
            return null;
        }
    }

    /** A value on the read-only page: option labels, and numbers and dates in the reader's locale. */
    private static String displayed(FormField field, FormState form, Html html) {
        String lineBreak = html.element("br").toString();
        return displayedTexts(field, form).stream()
                .map(text -> text.lines().map(html::escapeText).collect(Collectors.joining(lineBreak)))
                .collect(Collectors.joining(", "));
    }

    private static List<String> displayedTexts(FormField field, FormState form) {
        FormContext context = form.context();
        FieldState state = form.state(field);

        String own = field.kind().display(state.text(), state.has(FieldState.Flag.SECRET_STORED), context.texts());
        if (own != null) {
            return List.of(own);
        } else if (field.kind().hasOptions()) {
            return labels(context.optionFinder(field, state, form::nearest), state);
        }
        return MultiValues.items(state.value()).stream()
                .map(item -> context.display(item, field.kind().syntax()))
                .toList();
    }

    private static List<String> labels(OptionFinder finder, FieldState state) {
        OptionSet offered = finder.hasAny() && !state.texts().isEmpty() ? finder.only(state.texts()) : OptionSet.NONE;
        FieldState spelled = state.spelledBy(finder);
        OptionSet options = finder.withStored(offered, spelled.value(), spelled.storedTexts());
        return spelled.texts().stream()
                .map(text -> options.position(text) < 0
                        ? text
                        : options.get(options.position(text)).label())
                .toList();
    }
}

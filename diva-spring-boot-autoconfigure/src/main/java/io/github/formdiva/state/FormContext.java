package io.github.formdiva.state;

import io.github.formdiva.i18n.FormTexts;
import io.github.formdiva.model.Form;
import io.github.formdiva.model.FormEnvironment;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.RequestContext;
import io.github.formdiva.options.DeclaredOptions;
import io.github.formdiva.options.OptionCache;
import io.github.formdiva.options.OptionFinder;
import io.github.formdiva.options.OptionSet;
import io.github.formdiva.value.DisplayFormat;
import io.github.formdiva.value.InvalidInputException;
import io.github.formdiva.value.Syntax;
import io.github.formdiva.value.WireParser;
import io.github.formdiva.value.bean.PropertyPath;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.CollectionUtils;

/**
 * What one call to render or bind a form works with.
 *
 * @param prefix before each parameter's name: empty, or ending in a dot
 * @param values options that replace a field's own; a field inside rows is named {@code rows.field}
 */
public record FormContext(
        Form form,
        FormTexts texts,
        DeclaredOptions declaredOptions,
        OptionCache optionCache,
        RequestTime time,
        RequestContext request,
        String prefix,
        Map<String, ?> values) {

    public FormEnvironment environment() {
        return form.environment();
    }

    /** By the application's clock, in the request's time zone. */
    public LocalDateTime now() {
        return time.now(environment().clock().get(), request.zone());
    }

    /** The texts of the field's {@code default} in this request. */
    public List<String> defaults(FormField field) {
        return field.defaults().isEmpty() || !field.kind().syntax().isTemporal()
                ? field.defaults()
                : field.defaultsAt(now());
    }

    /** The same call in another language, for reading what was typed in that. */
    public FormContext in(Locale language) {
        FormTexts other =
                new FormTexts(environment().messages(), form.declared().lineage(), language);
        return new FormContext(form, other, declaredOptions, optionCache, time, request, prefix, values);
    }

    /** The same call for writing values as texts that are equal in all requests. */
    FormContext inUtc() {
        RequestContext utc = new RequestContext() {
            @Override
            public ZoneId zone() {
                return ZoneOffset.UTC;
            }
        };
        return new FormContext(form, texts, declaredOptions, optionCache, time, utc, prefix, values);
    }

    /** The text of one of a field's values. */
    String format(FormField field, Object item) {
        return item instanceof String text
                ? text
                : declaredOptions.text(field, item, usesDeclaredOptions(field), request);
    }

    /** One of a field's texts as a value. Text that does not fit throws {@link InvalidInputException}. */
    public Object parse(FormField field, String text, Class<?> type) {
        return parse(field, text, type, null, null);
    }

    /** The property, the model or the stored value tells which class the id in a reference has. */
    public Object parse(
            FormField field,
            String text,
            Class<?> type,
            PropertyPath.@Nullable Destination end,
            @Nullable Object stored) {
        WireParser parser = environment().parser();
        return parser.isPlainReference(type)
                ? parser.reference(text, end != null && end.itemType() == type ? end : field.model(), stored, request)
                : parser.parse(text, field.kind().syntax(), type, request);
    }

    /** A value as people read it. */
    public String display(Object value, Syntax syntax) {
        if (value instanceof Boolean yes) {
            return texts.message(yes ? "yes" : "no");
        } else if (value instanceof Enum<?>) {
            return value.toString();
        }
        String localised = DisplayFormat.text(value, syntax, texts.locale(), request);
        return localised != null ? localised : environment().format().text(value, syntax, request);
    }

    /** Whether the field's options are those of the definition or the model, and so are known without a lookup. */
    public boolean usesDeclaredOptions(FormField field) {
        return field.kind().hasOptions() && field.options().isFixed() && given(field) == null;
    }

    /** The options that the call passes for the field, or null. */
    private @Nullable Object given(FormField field) {
        return values.isEmpty() ? null : values.get(field.messageName());
    }

    /** The function gives the state of the fields that the options depend on. */
    public OptionFinder optionFinder(FormField field, FieldState state, Function<FormField, FieldState> others) {
        Object given = given(field);
        Function<FormField, @Nullable Object> otherValues = other -> valueOrDefault(other, others);
        return new OptionFinder(field, declaredOptions, optionCache, request, given, state.value(), otherValues);
    }

    private @Nullable Object valueOrDefault(FormField field, Function<FormField, FieldState> others) {
        FieldState state = others.apply(field);
        if (state.value() != null || !state.has(FieldState.Flag.DEFAULT)) {
            return state.value();
        }
        try {
            List<Object> defaults = new ArrayList<>();
            if (field.options().value() == null) {
                state.texts().forEach(text -> defaults.add(parse(field, text, field.modelItemType())));
            } else {
                OptionSet chosen = optionFinder(field, state, others).only(state.texts());
                IntStream.range(0, chosen.size()).forEach(position -> defaults.add(chosen.value(position)));
            }
            return field.isMultiple() ? defaults : CollectionUtils.firstElement(defaults);
        } catch (InvalidInputException e) {
            return null;
        }
    }

    /** Whether one of the field's {@code access} lists leaves this user out. */
    boolean isDenied(FormField field) {
        return !field.access().isEmpty() && !field.access().stream().allMatch(request::admits);
    }

    /** Whether its own or its layout's {@code show_when} fails. The function gives the state of the other fields. */
    public boolean isConcealed(FormField field, Function<FormField, FieldState> others) {
        FormField parent = field.parent();
        return (parent != null && others.apply(parent).isConcealed())
                || !new Comparisons(this, others).hold(field.showWhen());
    }
}

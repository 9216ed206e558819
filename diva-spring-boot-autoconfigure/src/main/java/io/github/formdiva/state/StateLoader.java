package io.github.formdiva.state;

import io.github.formdiva.error.DataException;
import io.github.formdiva.model.FieldSet;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.kind.Kind;
import io.github.formdiva.model.rule.CutText;
import io.github.formdiva.state.FieldState.Flag;
import io.github.formdiva.value.MultiValues;
import io.github.formdiva.value.TypeCheck;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;
import org.springframework.web.multipart.MultipartFile;

/**
 * The first step of rendering and of binding: reads each field's stored value, and decides whether it is shown.
 *
 * @param defaults whether a field that the data has no value for gets its default and its placeholder
 * @param outer gives the states of the fields outside the row that is loaded
 */
public record StateLoader(FormContext context, boolean defaults, Function<FormField, FieldState> outer) {

    public StateLoader(FormContext context, boolean defaults) {
        this(context, defaults, field -> FieldState.EMPTY);
    }

    /** Whether there is anything to read: an empty map is no data. */
    public static boolean isData(@Nullable Object data) {
        return data != null && !(TypeCheck.MAP.matches(data) && ((Map<?, ?>) data).isEmpty());
    }

    public FormState load(@Nullable Object data) {
        FieldSet fields = context.form().fields();
        return load(fields, fields.inOrder(), data, null);
    }

    /** A form that was read from a draft, in which these fields have no answer yet and so start as in any other form. */
    public FormState reload(FormState answered, Predicate<FormField> unanswered) {
        FieldSet fields = answered.fields();
        FieldState[] states = fields.all().stream().map(answered::state).toArray(FieldState[]::new);
        return load(fields, fields.inOrder().stream().filter(unanswered).toList(), answered.data(), null, states);
    }

    /** Reads nothing but the hidden fields from the data. */
    public FormState loadHidden(@Nullable Object data) {
        FieldSet fields = context.form().fields();
        return load(fields, fields.hidden(), data, null);
    }

    /** A row that is not stored. It has a key only while it stands for one that somebody has deleted. */
    public FormState newRow(FormField field, @Nullable String key) {
        return load(field.rowFields(), field.rowFields().inOrder(), null, key == null ? null : CutText.of(key, 0));
    }

    private FormState load(FieldSet fields, List<FormField> wanted, @Nullable Object data, @Nullable String rowKey) {
        FieldState[] states = new FieldState[fields.all().size()];
        Arrays.fill(states, FieldState.EMPTY);
        return load(fields, wanted, data, rowKey, states);
    }

    private FormState load(
            FieldSet fields,
            List<FormField> wanted,
            @Nullable Object data,
            @Nullable String rowKey,
            FieldState[] states) {
        for (int i = 0; i < wanted.size(); i++) {
            FormField field = wanted.get(i);
            boolean denied = context.isDenied(field);
            boolean concealed = field.isConditional() && context.isConcealed(field, lookup(fields, states));
            // A denied value is read only where another field needs it.
            boolean isNeeded = !denied || field.isCompared();
            StateLoader loader =
                    field.kind().repeatsFields() ? new StateLoader(context, defaults, lookup(fields, states)) : this;
            FieldState state = isNeeded ? loader.stateOf(field, read(field, data), data) : FieldState.EMPTY;
            state = state.with(Flag.DENIED, denied).with(Flag.CONCEALED, concealed);
            states[field.index()] = defaults && isNeeded && state.texts().isEmpty() ? withDefault(field, state) : state;
            FormField file = field.links().namedFile;
            if (file != null && !file.isMapped() && !state.storedTexts().isEmpty()) {
                // The application keeps the bytes elsewhere, so only the name tells that there are any.
                states[file.index()] = states[file.index()].with(Flag.SECRET_STORED);
            }
        }
        return new FormState(context, fields, data, rowKey, null, states, null);
    }

    private Function<FormField, FieldState> lookup(FieldSet fields, FieldState[] states) {
        return field -> fields.holds(field) ? states[field.index()] : outer.apply(field);
    }

    /** The field's value in the data, or null. */
    public static @Nullable Object read(FormField field, @Nullable Object data) {
        try {
            return data == null || !field.isMapped() ? null : field.path().read(data);
        } catch (RuntimeException e) {
            throw field.exceptions().cannotRead(e);
        }
    }

    /** The state of a field that holds this value, with plain texts. */
    public FieldState stateOf(FormField field, @Nullable Object value) {
        return stateOf(field, value, null);
    }

    /** The data that holds the value may give it a format. */
    private FieldState stateOf(FormField field, @Nullable Object value, @Nullable Object data) {
        if (value == null) {
            return FieldState.EMPTY;
        }
        Kind kind = field.kind();
        List<String> texts;
        List<Object> rows;
        try {
            texts = kind.hasOwnValue() && kind.showsValue() ? texts(field, value, data) : List.of();
            rows = kind.repeatsFields() ? kind.rows(value) : List.of();
            if (!rows.isEmpty()) {
                RowPrefetcher.prefetch(context, field.rowFields(), rows);
            }
        } catch (RuntimeException e) {
            throw field.exceptions().cannotRead(e);
        }
        FieldState state = new FieldState(value, texts, texts, 0, FieldState.Details.NONE)
                .with(Flag.SECRET_STORED, !kind.showsValue() && !isEmpty(value));
        return rows.isEmpty() ? state : state.withRows(loadRows(field.rowFields(), rows));
    }

    private List<String> texts(FormField field, Object value, @Nullable Object data) {
        if (!MultiValues.isSeveral(value)) {
            return field.kind().texts(text(field, value, data));
        }
        List<Object> items = MultiValues.items(value);
        if (items.size() > 1 && !field.isMultiple() && !field.isHidden()) {
            throw new DataException(
                    "value.several",
                    "The data has [_1] values, but the field holds one. Use a checkbox group, 'multiple' or a freelist",
                    items.size());
        }
        String[] texts = new String[items.size()];
        for (int i = 0; i < texts.length; i++) {
            texts[i] = text(field, items.get(i), data);
        }
        return List.of(texts);
    }

    private String text(FormField field, Object item, @Nullable Object data) {
        String formatted = data != null && !field.isPlainIn(data.getClass())
                ? TextSpelling.formatted(context, field, data, item)
                : null;
        return formatted != null ? formatted : context.format(field, item);
    }

    private static boolean isEmpty(Object value) {
        return ObjectUtils.isEmpty(value) || (value instanceof MultipartFile file && file.isEmpty());
    }

    private List<FormState> loadRows(FieldSet fields, List<Object> objects) {
        RowKeys keys = new RowKeys(context, fields);
        List<FormState> rows = new ArrayList<>();
        for (Object object : objects) {
            FormState row = load(fields, fields.inOrder(), object, null);
            rows.add(row.withRowKey(keys.of(row, object, rows.size())));
            RowPrefetcher.expectChoices(row);
        }
        return rows;
    }

    private FieldState withDefault(FormField field, FieldState state) {
        if (field.defaults().isEmpty() || field.kind().repeatsFields()) {
            return state.with(Flag.PLACEHOLDER);
        }
        // Saving leaves no default in a field that is not posted, and conditions must agree with that.
        boolean isPosted = field.isEditable() && !state.isConcealed() && !state.isDenied();
        Flag origin = isPosted ? Flag.DEFAULT : Flag.NOT_APPLIED;
        return state.withTexts(context.defaults(field)).with(Flag.PLACEHOLDER).with(origin);
    }
}

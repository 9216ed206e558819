package io.github.formdiva.field;

import io.github.formdiva.error.DataException;
import io.github.formdiva.value.Shapes;
import io.github.formdiva.value.WireText;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;
import org.springframework.web.multipart.MultipartFile;

/** Reads a field's value from the data, and turns it into the texts of its control. */
public final class StoredValues {

    private StoredValues() {}

    /** Whether there is anything to read: an empty map is no data. */
    public static boolean isData(@Nullable Object data) {
        return data != null && !(data instanceof Map<?, ?> map && map.isEmpty());
    }

    /** Fills the state from the scope's data, and returns the value. A password or file only leaves a mark. */
    public static @Nullable Object read(FormField field, ScopeState scope) {
        Object data = scope.data();
        if (data == null || !field.isMapped()) {
            return null;
        }
        try {
            Object value = field.path().read(data);
            if (value != null) {
                store(field, value, scope);
            }
            return value;
        } catch (RuntimeException e) {
            throw field.faults().cannotRead(e);
        }
    }

    public static void store(FormField field, Object value, ScopeState scope) {
        FieldState state = scope.state(field);
        if (field.isSecret()) {
            if (!ObjectUtils.isEmpty(value) && !(value instanceof MultipartFile file && file.isEmpty())) {
                state.mark(FieldState.Mark.STORED);
            }
        } else if (field.rows() != null) {
            state.value(Shapes.items(value));
        } else {
            state.stored(value, texts(field, value, scope.call()));
        }
    }

    /** The texts that the field's control shows for a value. */
    public static List<String> texts(FormField field, Object value, Call call) {
        if (value instanceof Boolean yes && field.isBox()) {
            return yes ? WireText.TICKED : WireText.UNTICKED;
        } else if (!Shapes.isSeveral(value)) {
            String text = text(field, value, call);
            if (text.isEmpty()) {
                return List.of();
            }
            return !field.isBox()
                    ? List.of(text)
                    : Boolean.FALSE.equals(WireText.bool(text)) ? WireText.UNTICKED : WireText.TICKED;
        }
        List<Object> items = Shapes.items(value);
        String[] texts = new String[items.size()];
        for (int i = 0; i < texts.length; i++) {
            texts[i] = text(field, items.get(i), call);
        }
        if (texts.length > 1 && !field.isMultiple() && !field.isHidden()) {
            throw new DataException(
                    "value.several",
                    "The data has [_1] values, but the field holds one. Use a checkbox group, 'multiple' or a freelist",
                    texts.length);
        }
        return List.of(texts);
    }

    /** The text of one value, spelt as the field's option for it is. */
    static String text(FormField field, Object item, Call call) {
        String text = call.form().setup().format().text(item, field.inputType(), call.zone());
        return field.hasOptions() ? OptionMatch.declared(field, item, text, call) : text;
    }

    /** The key by which a post names a stored row: an entity's id, and otherwise the position. */
    public static String rowKey(Object row, int position, Call call) {
        Setup setup = call.form().setup();
        String id =
                setup.persistence().isEntity(row.getClass()) ? setup.format().text(row, "text", call.zone()) : "";
        return id.isEmpty() ? "@" + position : id;
    }
}

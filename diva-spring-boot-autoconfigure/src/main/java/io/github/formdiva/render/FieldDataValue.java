package io.github.formdiva.render;

import io.github.formdiva.DataValue;
import io.github.formdiva.definition.Key;
import io.github.formdiva.i18n.FormTexts;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.Ids;
import io.github.formdiva.model.WireNames;
import io.github.formdiva.state.FieldState;
import io.github.formdiva.state.FormContext;
import io.github.formdiva.state.FormState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One of Form::Diva's data values. */
final class FieldDataValue implements DataValue {

    private final FormField field;
    private final FormTexts texts;
    private final String name;
    private final String id;
    private final @Nullable String value;

    private FieldDataValue(FormField field, FormState form, String rowPath) {
        FormContext context = form.context();
        List<String> shown = form.state(field).texts();
        this.field = field;
        this.texts = context.texts();
        this.name = rowPath + field.name();
        this.id = Ids.of(field, context.form().idBase(), context.prefix() + rowPath);
        this.value = shown.isEmpty() ? null : String.join(", ", shown);
    }

    /** The inputs at any depth of layout, and those of each row as {@code lines[0].name}. */
    static List<DataValue> list(FormState form) {
        List<DataValue> values = new ArrayList<>();
        add(form.fields().visible(), form, "", values);
        return Collections.unmodifiableList(values);
    }

    private static void add(List<FormField> fields, FormState form, String rowPath, List<DataValue> values) {
        for (FormField field : fields) {
            FieldState state = form.state(field);
            if (!state.isDenied() && field.kind().hasOwnValue() && field.kind().hasProperty()) {
                values.add(new FieldDataValue(field, form, rowPath));
            }
            add(field.children(), form, rowPath, values);
            for (int i = 0; i < state.rows().size(); i++) {
                FormState row = state.rows().get(i);
                add(row.fields().visible(), row, rowPath + WireNames.row(field.name(), i) + ".", values);
            }
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String type() {
        return field.type();
    }

    @Override
    public String label() {
        return texts.label(field);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public @Nullable String value() {
        return value;
    }

    @Override
    public @Nullable String comment() {
        return field.comment(texts);
    }

    @Override
    public Map<String, Object> definition() {
        Map<String, Object> keys = new LinkedHashMap<>();
        Stream<String> common = field.keys().common().keySet().stream().map(Key::word);
        Stream.concat(common, field.widget().keys().stream().sorted())
                .filter(word -> field.kind().showsValue() || !word.equals(Key.DEFAULT.word()))
                .forEach(word -> keys.computeIfAbsent(word, field::get));
        keys.put("type", type());
        keys.put("id", id);
        keys.put("label", label());
        return Collections.unmodifiableMap(keys);
    }

    @Override
    public String toString() {
        return name + "=" + value;
    }
}

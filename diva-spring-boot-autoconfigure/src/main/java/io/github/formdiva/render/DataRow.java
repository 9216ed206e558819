package io.github.formdiva.render;

import io.github.formdiva.DataValue;
import io.github.formdiva.Widget;
import io.github.formdiva.definition.Key;
import io.github.formdiva.field.Call;
import io.github.formdiva.field.FieldState;
import io.github.formdiva.field.FormField;
import io.github.formdiva.field.Ids;
import io.github.formdiva.field.ScopeState;
import io.github.formdiva.field.Texts;
import io.github.formdiva.field.WireNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One of Form::Diva's data values. */
final class DataRow implements DataValue {

    private final FormField field;
    private final Texts texts;
    private final String name;
    private final String id;
    private final @Nullable String value;

    private DataRow(FormField field, FieldState state, String prefix, String rowPath) {
        Call call = state.scope().call();
        this.field = field;
        this.texts = call.texts();
        this.name = rowPath + field.name();
        this.id = Ids.of(field, call.form().idBase(), prefix + rowPath);
        this.value = state.texts().isEmpty() ? null : String.join(", ", state.texts());
    }

    /** The inputs at any depth of layout, and those of each row as {@code lines[0].name}. */
    static List<DataValue> list(ScopeState scope, String prefix) {
        List<DataValue> rows = new ArrayList<>();
        add(scope.fields().visible(), scope, prefix, "", rows);
        return Collections.unmodifiableList(rows);
    }

    private static void add(
            List<FormField> fields, ScopeState scope, String prefix, String rowPath, List<DataValue> rows) {
        for (FormField field : fields) {
            FieldState state = scope.state(field);
            if (state.isDenied()) {
                continue;
            } else if (field.hasValue() && field.rows() == null && !field.is(Widget.Trait.BUTTON)) {
                rows.add(new DataRow(field, state, prefix, rowPath));
            }
            add(field.children(), scope, prefix, rowPath, rows);
            for (int i = 0; i < state.rowStates().size(); i++) {
                ScopeState row = state.rowStates().get(i);
                add(row.fields().visible(), row, prefix, rowPath + WireNames.row(field.name(), i) + ".", rows);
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
        return texts.comment(field);
    }

    @Override
    public Map<String, Object> definition() {
        Map<String, Object> keys = new LinkedHashMap<>();
        Stream.concat(
                        field.keys().common().keySet().stream().map(Key::word),
                        field.widget().keys().stream().sorted())
                .filter(word -> field.get(word) != null && !(field.isSecret() && word.equals(Key.DEFAULT.word())))
                .forEach(word -> keys.put(word, Objects.requireNonNull(field.get(word))));
        keys.putAll(Map.of("type", type(), "id", id));
        keys.put("label", label());
        return Collections.unmodifiableMap(keys);
    }

    @Override
    public String toString() {
        return name + "=" + value;
    }
}

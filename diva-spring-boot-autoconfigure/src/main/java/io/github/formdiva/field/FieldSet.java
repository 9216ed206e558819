package io.github.formdiva.field;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a form, or of each row of a {@code rows} field.
 *
 * @param all every field at any depth of layout, by {@link FormField#index()}
 * @param visible the top-level visible fields
 * @param inOrder every field, each after its layout and after the fields that it depends on
 */
public record FieldSet(
        List<FormField> all,
        List<FormField> visible,
        List<FormField> hidden,
        List<FormField> inOrder,
        Map<String, FormField> byName) {

    public @Nullable FormField find(String name) {
        return byName.get(name);
    }

    /** Every field, those inside rows included. */
    public Stream<FormField> deep() {
        return all.stream().flatMap(field -> {
            FieldSet rows = field.rows();
            return rows == null ? Stream.of(field) : Stream.concat(Stream.of(field), rows.deep());
        });
    }
}

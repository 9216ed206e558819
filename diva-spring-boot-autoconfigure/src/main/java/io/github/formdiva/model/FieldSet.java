package io.github.formdiva.model;

import java.util.ArrayList;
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

    static final FieldSet NONE = new FieldSet(List.of(), List.of(), List.of(), List.of(), Map.of());

    public @Nullable FormField find(String name) {
        return byName.get(name);
    }

    /** Whether the field is one of these, and not one from outside the row. */
    public boolean holds(FormField field) {
        return field.index() < all.size() && all.get(field.index()).equals(field);
    }

    /** Every field, those inside rows included. */
    public Stream<FormField> deep() {
        return addDeep(new ArrayList<>(all.size())).stream();
    }

    private List<FormField> addDeep(List<FormField> found) {
        for (FormField field : all) {
            found.add(field);
            field.rowFields().addDeep(found);
        }
        return found;
    }
}

package io.github.formdiva.bind.read;

import io.github.formdiva.Widget;
import io.github.formdiva.bind.input.FormInput;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.WireNames;
import io.github.formdiva.model.rule.FileNames;
import io.github.formdiva.state.FieldState;
import io.github.formdiva.value.InputError;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;

/** One field's share of a post, as its widget and its reader see it. */
final class FieldPost implements Widget.Post {

    final FormReader formReader;
    final FormField field;
    final @Nullable String name;
    final FieldState loaded;
    final ValueType type;
    Map<String, String> keptParts = Map.of();

    /** The first error that {@link #reject} was given. */
    @Nullable
    InputError rejection;

    /** The name is the one on the wire; null in a stored row that the post leaves out. */
    FieldPost(FormReader formReader, FormField field, @Nullable String name, FieldState loaded, ValueType type) {
        this.formReader = formReader;
        this.field = field;
        this.name = name;
        this.loaded = loaded;
        this.type = type;
    }

    FormInput input() {
        return formReader.postReader.input;
    }

    /** The texts that the field's widget makes of its parameters; null when it is absent. */
    @Nullable
    List<String> texts() {
        FormField file = field.links().namedFile;
        if (file != null) {
            return formReader.stateOf(file).details().files().stream()
                    .map(upload -> FileNames.clean(upload.getOriginalFilename()))
                    .toList();
        }
        // A hidden field is a plain input, whichever widget its type names.
        List<String> texts =
                name == null || field.isHidden() ? values() : field.widget().read(field, this);
        // Each entry beyond the stored ones adds a control to the page, and counts against the budget. Options do not.
        int added = texts == null || texts.size() < 2 || field.kind().hasOptions()
                ? 0
                : texts.size() - loaded.storedTexts().size();
        return added <= 0 || formReader.postReader.spend(added) ? texts : null;
    }

    List<MultipartFile> files() {
        return name == null ? List.of() : input().files(name);
    }

    @Override
    public @Nullable List<String> values() {
        return name == null ? null : input().values(name);
    }

    @Override
    public @Nullable List<String> values(String part) {
        return name == null ? null : input().values(WireNames.part(name, part));
    }

    @Override
    public @Nullable String part(String part) {
        List<String> values = values(part);
        if (values == null) {
            return null;
        }
        keep(part, values.get(0));
        return values.get(0);
    }

    @Override
    public void keep(String part, String text) {
        keptParts = keptParts.isEmpty() ? new HashMap<>() : keptParts;
        keptParts.put(part, text);
    }

    @Override
    public boolean isMarked() {
        return name != null && input().values(WireNames.marker(name)) != null;
    }

    @Override
    public @Nullable String action() {
        return name == null ? null : input().verbFor(name);
    }

    @Override
    public void reject(String code, Object... args) {
        rejection = rejection != null ? rejection : InputError.of(code, args);
    }

    /** Whether the value is an entity or a reference to an aggregate, of which only an offered one may be posted. */
    boolean needsOptions() {
        return type.isEntity() || formReader.context().environment().parser().isPlainReference(type.item());
    }
}

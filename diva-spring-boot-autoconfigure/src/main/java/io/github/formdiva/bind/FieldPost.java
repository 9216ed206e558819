package io.github.formdiva.bind;

import io.github.formdiva.Widget;
import io.github.formdiva.field.FormField;
import io.github.formdiva.field.WireNames;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;

/**
 * A field's share of a request.
 *
 * @param name the field's name on the wire; null in a stored row that the request leaves out
 */
record FieldPost(
        Request request, BoundField bound, @Nullable String name) implements Widget.Post {

    /** The texts that the field's widget makes of its parameters; null when it is absent. */
    @Nullable
    List<String> texts() {
        FormField field = bound.field();
        // A hidden field is a plain input, whichever widget its type names.
        List<String> texts =
                name == null || field.isHidden() ? values() : field.widget().read(field, this);
        // Chosen options add nothing to the page, and entries that replace stored ones add little.
        int added = texts == null || texts.size() < 2 || field.hasOptions()
                ? 0
                : texts.size() - bound.state().storedTexts().size();
        return added <= 0 || request.admits(added) ? texts : null;
    }

    boolean isClicked() {
        return name != null && request.values(WireNames.click(name)) != null;
    }

    List<MultipartFile> files() {
        return name == null ? List.of() : request.files(name);
    }

    @Override
    public @Nullable List<String> values() {
        return name == null ? null : request.values(name);
    }

    @Override
    public @Nullable List<String> values(String part) {
        return name == null ? null : request.values(WireNames.part(name, part));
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
        bound.state().keep(part, text);
    }

    @Override
    public boolean isMarked() {
        return name != null && request.values(WireNames.marker(name)) != null;
    }

    @Override
    public @Nullable String action() {
        return name == null ? null : request.action(name);
    }

    @Override
    public void reject(String code, Object... args) {
        bound.report(Problem.of(code, args));
    }
}

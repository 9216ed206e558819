package io.github.formdiva.bind.read;

import io.github.formdiva.model.WireNames;
import java.util.List;
import java.util.Objects;

/** Reads whether a button was pressed. */
final class ButtonReader extends FieldReader {

    ButtonReader(FieldPost post) {
        super(post);
    }

    @Override
    void readEditable() {
        List<String> posted = post.texts();
        String name = post.name;
        if (posted != null && !posted.isEmpty()) {
            accept(posted.get(0), true);
        } else if (name != null && post.input().values(WireNames.click(name)) != null) {
            accept(Objects.requireNonNullElse(field.text("default"), "true"), true);
        }
    }
}

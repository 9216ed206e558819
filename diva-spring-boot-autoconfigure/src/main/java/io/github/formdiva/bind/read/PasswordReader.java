package io.github.formdiva.bind.read;

import io.github.formdiva.model.kind.TypedKind;
import java.util.List;

/** Reads a password, exactly as it was typed. A blank one keeps what is stored. */
final class PasswordReader extends TextReader {

    PasswordReader(FieldPost post, TypedKind kind) {
        super(post, kind);
    }

    @Override
    void readConcealed() {
        readConcealedSecret();
    }

    @Override
    void readEditable() {
        List<String> posted = post.texts();
        String text = posted == null || posted.isEmpty() ? "" : posted.get(0);
        if (!text.isBlank()) {
            askAgain();
            convertAll(List.of(kind.clean(text)));
            set(BoundField.Status.RAW_PASSWORD, conversionError == null);
        } else if (post.rejection != null) {
            askAgain();
        } else {
            readBlankSecret(posted != null, "again.password");
        }
    }
}

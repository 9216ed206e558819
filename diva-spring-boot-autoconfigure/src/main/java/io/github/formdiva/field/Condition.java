package io.github.formdiva.field;

import java.util.Collections;
import java.util.List;

/** One entry of {@code show_when}: it holds when the field has one of the texts. The empty text stands for none. */
public record Condition(FormField field, List<String> texts) {

    public boolean holdsFor(List<String> actual) {
        return actual.isEmpty() ? texts.contains("") : !Collections.disjoint(texts, actual);
    }
}

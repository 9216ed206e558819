package io.github.formdiva.render;

import io.github.formdiva.field.Call;
import io.github.formdiva.field.FieldState;
import io.github.formdiva.field.FieldState.Mark;
import io.github.formdiva.field.FormField;
import io.github.formdiva.field.OptionFinder;
import io.github.formdiva.field.Options;
import io.github.formdiva.html.Html;
import io.github.formdiva.value.Shapes;
import java.util.List;
import java.util.stream.Collectors;

/** A value on the read-only page: option labels, and numbers and dates in the reader's locale. */
final class DisplayedValue {

    /** Always this long, so that it tells nothing about the password. */
    private static final String MASK = "\u2022".repeat(8);

    private DisplayedValue() {}

    static String markup(FormField field, FieldState state, Html html) {
        String lineBreak = html.element("br").toString();
        try {
            return texts(field, state).stream()
                    .map(text -> text.lines().map(html::escapeText).collect(Collectors.joining(lineBreak)))
                    .collect(Collectors.joining(", "));
        } catch (RuntimeException e) {
            throw field.faults().cannotRead(e);
        }
    }

    private static List<String> texts(FormField field, FieldState state) {
        Call call = state.scope().call();
        if (field.isSecret()) {
            return state.has(Mark.STORED)
                    ? List.of(field.inputType().equals("file") ? call.texts().message("display.file") : MASK)
                    : List.of();
        } else if (field.isBox()) {
            return List.of(call.display(state.text().equals("true"), field.inputType()));
        } else if (field.hasOptions()) {
            return labels(field, state);
        }
        return Shapes.items(state.value()).stream()
                .map(item -> call.display(item, field.inputType()))
                .toList();
    }

    private static List<String> labels(FormField field, FieldState state) {
        OptionFinder finder = new OptionFinder(field, state.scope());
        Options offered = finder.hasAny() && !state.texts().isEmpty() ? finder.only(state.texts()) : Options.NONE;
        Options options = finder.withStored(offered, state.value(), state.storedTexts());
        return state.texts().stream()
                .map(text -> options.position(text) < 0
                        ? text
                        : options.get(options.position(text)).label())
                .toList();
    }
}

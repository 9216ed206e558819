package io.github.formdiva.bind.read;

import io.github.formdiva.error.DataException;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.rule.PastedText;
import io.github.formdiva.state.FormContext;
import io.github.formdiva.state.StateLoader;
import io.github.formdiva.state.TextSpelling;
import io.github.formdiva.value.AnnotatedFormat;
import io.github.formdiva.value.InvalidInputException;
import io.github.formdiva.value.LocalNumbers;
import io.github.formdiva.value.MultiValues;
import io.github.formdiva.value.WireFormat;
import io.github.formdiva.value.WireParser;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** Turns the cleaned texts of one field into values, as people spell them. */
final class TextConverter {

    private final FieldPost post;
    private final FormField field;
    private final FormContext context;
    private final Class<?> item;

    TextConverter(FieldPost post, FormContext context) {
        this.post = post;
        this.field = post.field;
        this.context = context;
        this.item = post.type.item();
    }

    /** Whether the text may be spelt otherwise than plain. */
    boolean isLocal() {
        return TextSpelling.isOpen(field) && (isNumber() || format() != null);
    }

    /** A value as this request's page spells it. */
    List<String> spell(@Nullable Object value) {
        AnnotatedFormat format = TextSpelling.isOpen(field) ? format() : null;
        return format == null
                ? new StateLoader(context, false).stateOf(field, value).texts()
                : MultiValues.items(value).stream()
                        .map(each -> format.text(each, context.request()))
                        .toList();
    }

    /** An entry that the user left alone stays the stored one, of which its text may be only a rounding. */
    List<Object> convertAll(List<String> texts, @Nullable Object storedValue, List<String> storedTexts) {
        List<Object> stored = MultiValues.items(storedValue);
        Map<String, Deque<Object>> untouched = new HashMap<>();
        for (int i = 0; i < Math.min(stored.size(), storedTexts.size()); i++) {
            if (ClassUtils.isAssignableValue(item, stored.get(i))) {
                untouched
                        .computeIfAbsent(storedTexts.get(i), text -> new ArrayDeque<>())
                        .add(stored.get(i));
            }
        }
        List<Object> values = new ArrayList<>();
        for (String text : texts) {
            Deque<Object> same = untouched.get(text);
            values.add(same == null || same.isEmpty() ? convert(text, null) : same.remove());
        }
        return values;
    }

    /** Text that does not fit throws {@link InvalidInputException}. {@code stored} is the value that it replaces. */
    Object convert(String typed, @Nullable Object stored) {
        boolean isOpen = TextSpelling.isOpen(field);
        String text = isOpen && item != String.class && WireParser.holdsNoWords(item) ? PastedText.plain(typed) : typed;
        AnnotatedFormat format = isOpen ? format() : null;
        if (format == null && !(isOpen && isNumber())) {
            return parse(text, stored);
        } else if (field.defaults().contains(text) || TextSpelling.isNamed(field, text)) {
            try {
                return parse(text, stored);
            } catch (InvalidInputException notPlain) {
                // Without 'model', nothing has held the definition to the plain spelling.
            }
        }
        return format != null
                ? format.parse(text, context.environment().parser(), context.request(), stored)
                : parse(plainNumber(text), null);
    }

    private String plainNumber(String text) {
        try {
            return LocalNumbers.toPlain(text, context.texts().locale(), WireParser.isWhole(item));
        } catch (InvalidInputException ambiguous) {
            // The page of a new object may show what its class starts it with.
            if (post.formReader.initialValue(field) instanceof Number initial
                    && WireFormat.number(initial).equals(text)) {
                return text;
            }
            throw ambiguous;
        }
    }

    private Object parse(String text, @Nullable Object stored) {
        try {
            return context.environment().parser().parse(text, field.kind().syntax(), item, context.request(), stored);
        } catch (DataException e) {
            throw field.exceptions().cannotRead(e);
        }
    }

    private boolean isNumber() {
        return item != String.class && (WireParser.isWhole(item) || WireParser.isFractional(item));
    }

    private @Nullable AnnotatedFormat format() {
        return TextSpelling.format(context.environment(), post.type.property(), item);
    }
}

package io.github.formdiva.widget.content;

import io.github.formdiva.widget.BuiltInWidget;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A widget whose content is the data's value when there is one, and otherwise the definition's. */
public abstract class ContentWidget extends BuiltInWidget {

    protected ContentWidget(String type, String... keys) {
        this(List.of(type), List.of(keys), Trait.CONTENT, Trait.ASSETS);
    }

    protected ContentWidget(List<String> names, List<String> keys, Trait... traits) {
        super(names, keys, traits);
    }

    /**
     * Adds the slot that writes the content.
     *
     * @param declared the definition's content
     * @param reader from the data's value to content
     * @param writer from content and the context path to markup
     */
    protected static <T> void addContent(
            Plan plan, T declared, BiFunction<Object, State, T> reader, BiFunction<T, String, String> writer) {
        plan.slot(new Slot() {
            // Only the context path is unknown at startup, and it hardly ever changes.
            private volatile Map.@Nullable Entry<String, String> markupByPath;

            @Override
            public void write(State state, Output out) {
                Object value = state.value();
                String path = state.contextPath();
                if (value != null) {
                    out.markup(writer.apply(reader.apply(value, state), path));
                    return;
                }
                Map.Entry<String, String> known = markupByPath;
                if (known == null || !known.getKey().equals(path)) {
                    known = Map.entry(path, writer.apply(declared, path));
                    markupByPath = known;
                }
                out.markup(known.getValue());
            }
        });
    }

    static String declaredText(Field field, Plan plan) {
        String text = plan.translated("text");
        Definitions.requireSource(field, text != null, "text");
        return Objects.requireNonNullElse(text, "");
    }

    /** The field's label, or a message when it has none, for an element that must have an accessible name. */
    protected static String labelOr(Plan plan, String code) {
        return plan.label().isBlank() ? plan.message(code) : plan.label();
    }
}

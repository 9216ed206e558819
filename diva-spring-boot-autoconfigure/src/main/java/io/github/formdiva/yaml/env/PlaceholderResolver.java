package io.github.formdiva.yaml.env;

import io.github.formdiva.definition.Node;
import io.github.formdiva.definition.Node.Entry;
import io.github.formdiva.definition.Node.Mapping;
import io.github.formdiva.definition.Node.Scalar;
import io.github.formdiva.definition.Node.Sequence;
import io.github.formdiva.error.Mistake;
import io.github.formdiva.yaml.Limits;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.PropertySourcesPlaceholdersResolver;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.PropertySources;

/** Resolves placeholders as Boot's binder does, but to a property's raw text, not its converted value. */
final class PlaceholderResolver extends PropertySourcesPlaceholdersResolver {

    private final PropertySources sources;
    private final Origins origins;
    private final Consumer<Mistake> mistakes;
    private int lookups;
    private long characters;

    PlaceholderResolver(PropertySources sources, Origins origins, Consumer<Mistake> mistakes) {
        super(sources);
        this.sources = sources;
        this.origins = origins;
        this.mistakes = mistakes;
    }

    Mapping resolveIn(Mapping mapping) {
        List<Entry> entries = mapping.entries().stream()
                .map(entry -> new Entry(entry.key(), resolve(entry.value()), entry.place()))
                .toList();
        return new Mapping(entries, mapping.place());
    }

    @Override
    protected @Nullable String resolvePlaceholder(String name) {
        for (PropertySource<?> source : sources) {
            Object value = source.getProperty(name);
            if (value != null) {
                return counted(origins.rawText(source, name, value));
            }
        }
        return null;
    }

    /** Enforces the size limits: nested placeholders can expand exponentially, as aliases can. */
    private String counted(String text) {
        characters += text.length();
        if (++lookups > Limits.NODES || characters > Limits.CHARACTERS) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "the placeholders give more than %,d values or %,d characters.",
                    Limits.NODES,
                    Limits.CHARACTERS));
        }
        return text;
    }

    private Node resolve(Node node) {
        if (node instanceof Mapping mapping) {
            return resolveIn(mapping);
        }
        if (node instanceof Sequence sequence) {
            return new Sequence(sequence.items().stream().map(this::resolve).toList(), sequence.place());
        }
        String text = ((Scalar) node).text();
        if (text == null || !text.contains("${")) {
            return node;
        }
        try {
            return new Scalar(String.valueOf(resolvePlaceholders(text)), node.place());
        } catch (IllegalArgumentException e) {
            String problem = "A placeholder cannot be resolved: " + e.getMessage();
            mistakes.accept(node.place().mistake(problem, "Correct it, or write \\${ to keep it as text."));
            return node;
        }
    }
}

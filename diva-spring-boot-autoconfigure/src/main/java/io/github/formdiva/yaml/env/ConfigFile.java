package io.github.formdiva.yaml.env;

import io.github.formdiva.definition.Node;
import io.github.formdiva.definition.Node.Entry;
import io.github.formdiva.definition.Node.Mapping;
import io.github.formdiva.error.Mistake;
import io.github.formdiva.yaml.ResourceNames;
import io.github.formdiva.yaml.SourceText;
import io.github.formdiva.yaml.UnreadableYamlException;
import io.github.formdiva.yaml.YamlComposer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.origin.TextResourceOrigin.Location;
import org.springframework.core.io.Resource;
import org.yaml.snakeyaml.error.Mark;

/** A config file that Boot has loaded, parsed again to recover what Boot's YAML loader converts or drops. */
final class ConfigFile {

    /** The raw text at a location, and the index of its YAML document. */
    private record Value(String text, int document) {}

    private final String name;
    private final List<Node> documents = new ArrayList<>();
    private final Map<Location, Value> values = new HashMap<>();
    private final List<List<Mistake>> mistakesByDocument = new ArrayList<>();
    private @Nullable Mistake fatalError;

    /** The result has no documents when the resource is not YAML or cannot be read again. */
    ConfigFile(Resource resource) {
        name = ResourceNames.of(resource);
        if (name.endsWith(".properties") || resource.isOpen()) {
            return;
        }
        try {
            compose(SourceText.read(resource));
        } catch (UnreadableYamlException e) {
            fatalError = ResourceNames.isYaml(name) ? e.in(name) : null;
        } catch (IOException ignored) {
            // The properties that Boot loaded from it are used instead.
        }
    }

    String name() {
        return name;
    }

    /** The error that stopped the parsing of a YAML file, or null. */
    @Nullable
    Mistake fatalError() {
        return fatalError;
    }

    @Nullable
    String textAt(Location location) {
        Value value = values.get(location);
        return value == null ? null : value.text();
    }

    /** The document with a value at this location. Reports the mistakes in it that concern Diva. */
    @Nullable
    Mapping documentAt(Location location, Consumer<Mistake> mistakes) {
        Value value = values.get(location);
        if (value == null
                || value.document() >= documents.size()
                || !(documents.get(value.document()) instanceof Mapping document)) {
            return null;
        }
        mistakesByDocument.get(value.document()).stream()
                .filter(mistake -> isBelowDiva(document, mistake.line()))
                .forEach(mistakes);
        return document;
    }

    private void compose(SourceText source) {
        List<Mistake> mistakes = new ArrayList<>();
        BiConsumer<Mark, String> onValue = (mark, text) ->
                values.put(new Location(mark.getLine(), mark.getColumn()), new Value(text, documents.size()));
        new YamlComposer(source, name, mistakes::add, onValue).compose(document -> {
            documents.add(document);
            mistakesByDocument.add(List.copyOf(mistakes));
            mistakes.clear();
        });
    }

    private static boolean isBelowDiva(Mapping document, int line) {
        boolean below = false;
        for (Entry entry : document.entries()) {
            if (entry.place().line() <= line) {
                below = PropertyNames.startsWithDiva(entry.key());
            }
        }
        return below;
    }
}

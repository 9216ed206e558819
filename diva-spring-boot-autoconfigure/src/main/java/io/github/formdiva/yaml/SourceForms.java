package io.github.formdiva.yaml;

import io.github.formdiva.definition.Node;
import io.github.formdiva.definition.Node.Mapping;
import io.github.formdiva.definition.Node.Scalar;
import io.github.formdiva.definition.Place;
import io.github.formdiva.error.Mistake;
import io.github.formdiva.yaml.NestedForms.Part;
import io.github.formdiva.yaml.Origins.Spot;
import io.github.formdiva.yaml.PropertyNames.Step;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.util.StringUtils;

/** Reads {@code diva.forms} from one property source: from its YAML file if it has one, or else from its names. */
final class SourceForms {

    private final EnumerablePropertySource<?> source;
    private final Origins origins;
    private final Consumer<Mistake> mistakes;
    private final List<String> names;

    SourceForms(EnumerablePropertySource<?> source, Origins origins, Consumer<Mistake> mistakes) {
        this.source = source;
        this.origins = origins;
        this.mistakes = mistakes;
        this.names = Arrays.stream(source.getPropertyNames())
                .filter(name ->
                        PropertyNames.startsWithDiva(name) && PropertyNames.startWithForms(PropertyNames.steps(name)))
                .toList();
    }

    Mapping read() {
        Place place = new Place(source.getName(), 0);
        Draft draft = new Draft("diva.forms", place, mistakes);
        List<Part> parts = names.isEmpty() ? List.of() : partsInFile();
        if (parts.isEmpty()) {
            names.forEach(name -> putProperty(name, draft));
        }
        for (Part part : parts) {
            draft.put(part.path(), part.entry().value(), part.entry().place());
        }
        return asForms(draft.build(), mistakes);
    }

    static Mapping asForms(Node node, Consumer<Mistake> mistakes) {
        if (node instanceof Mapping forms) {
            return forms;
        }
        boolean empty = node instanceof Scalar scalar
                ? !StringUtils.hasText(scalar.text())
                : node instanceof Node.Sequence list && list.items().isEmpty();
        if (!empty) {
            mistakes.accept(FileMistakes.at(
                    node.place(),
                    "'diva.forms' must hold forms by name.",
                    "Write each form below its name, as in 'diva.forms.contact.fields'."));
        }
        return new Mapping(List.of(), node.place());
    }

    private List<Part> partsInFile() {
        // Boot 4 gives an empty map no origin, so another property may have to show the document.
        Spot spot = Stream.concat(names.stream(), Arrays.stream(source.getPropertyNames()))
                .map(name -> origins.of(source, name))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (spot == null) {
            return List.of();
        }
        ConfigFile file = spot.file();
        Mistake refusal = file.refusal();
        if (refusal != null) {
            mistakes.accept(refusal);
        }
        Mapping document =
                names.stream().allMatch(name -> agrees(name, file)) ? file.documentAt(spot.location(), mistakes) : null;
        return document == null ? List.of() : NestedForms.in(document);
    }

    /** The file may have changed since Boot read it, and a source may decrypt or add values. */
    private boolean agrees(String name, ConfigFile file) {
        Object value = source.getProperty(name);
        Spot spot = origins.of(source, name);
        if (spot == null) {
            return "".equals(value);
        }
        String typed = spot.file().equals(file) ? file.textAt(spot.location()) : null;
        return typed != null && (!(value instanceof CharSequence text) || typed.contentEquals(text));
    }

    private void putProperty(String name, Draft draft) {
        Object value = source.getProperty(name);
        Spot spot = origins.of(source, name);
        Place place = spot == null
                ? new Place(source.getName(), 0)
                : new Place(spot.file().name(), spot.location().getLine() + 1);
        List<Step> steps = PropertyNames.steps(name);
        try {
            Node node = value == null || JavaValues.isCollection(value)
                    ? JavaValues.node(value, place)
                    : new Scalar(origins.typedText(source, name, value), place);
            draft.put(steps.subList(2, steps.size()), node, place);
        } catch (UnreadableYaml e) {
            mistakes.accept(e.in(place.file()));
        }
    }
}

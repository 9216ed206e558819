package io.github.formdiva.yaml.env;

import io.github.formdiva.definition.Node;
import io.github.formdiva.definition.Node.Entry;
import io.github.formdiva.definition.Node.Mapping;
import io.github.formdiva.definition.Node.Scalar;
import io.github.formdiva.definition.Place;
import io.github.formdiva.error.Mistake;
import io.github.formdiva.yaml.UnreadableYamlException;
import io.github.formdiva.yaml.env.Origins.Position;
import io.github.formdiva.yaml.env.PropertyNames.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.util.StringUtils;

/** Reads {@code diva.forms} from one property source: from its YAML file if it has one, or else from its properties. */
final class PropertySourceForms {

    /** The number of steps in {@code diva.forms}. */
    private static final int FORMS_DEPTH = 2;

    private final EnumerablePropertySource<?> source;
    private final Origins origins;
    private final Consumer<Mistake> mistakes;
    private final List<String> names;
    private final PropertyTree tree;

    PropertySourceForms(EnumerablePropertySource<?> source, Origins origins, Consumer<Mistake> mistakes) {
        this.source = source;
        this.origins = origins;
        this.mistakes = mistakes;
        this.tree = new PropertyTree("diva.forms", new Place(source.getName(), 0), mistakes);
        this.names = Arrays.stream(source.getPropertyNames())
                .filter(name ->
                        PropertyNames.startsWithDiva(name) && PropertyNames.startWithForms(PropertyNames.steps(name)))
                .toList();
    }

    Mapping read() {
        Mapping document = names.isEmpty() ? null : documentInFile();
        if (document == null || !putNested(List.of(), document)) {
            names.forEach(this::putProperty);
        }
        return asForms(tree.build(), mistakes);
    }

    static Mapping asForms(Node node, Consumer<Mistake> mistakes) {
        if (node instanceof Mapping forms) {
            return forms;
        }
        boolean empty = node instanceof Scalar scalar
                ? !StringUtils.hasText(scalar.text())
                : node instanceof Node.Sequence list && list.items().isEmpty();
        if (!empty) {
            String fix = "Write each form below its name, as in 'diva.forms.contact.fields'.";
            mistakes.accept(node.place().mistake("'diva.forms' must hold forms by name.", fix));
        }
        return new Mapping(List.of(), node.place());
    }

    private @Nullable Mapping documentInFile() {
        // Boot 4 gives an empty map no origin, so the document may have to be found through another property.
        Position position = Stream.concat(names.stream(), Arrays.stream(source.getPropertyNames()))
                .map(name -> origins.of(source, name))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (position == null) {
            return null;
        }
        ConfigFile file = position.file();
        Mistake fatalError = file.fatalError();
        if (fatalError != null) {
            mistakes.accept(fatalError);
        }
        boolean unchanged = names.stream().allMatch(name -> matchesFile(name, file));
        return unchanged ? file.documentAt(position.location(), mistakes) : null;
    }

    /** The file may have changed since Boot read it, and a source may decrypt or add values. */
    private boolean matchesFile(String name, ConfigFile file) {
        Object value = source.getProperty(name);
        Position position = origins.of(source, name);
        if (position == null) {
            return "".equals(value);
        }
        String raw = position.file().equals(file) ? file.textAt(position.location()) : null;
        return raw != null && (!(value instanceof CharSequence text) || raw.contentEquals(text));
    }

    private void putProperty(String name) {
        Object value = source.getProperty(name);
        Position position = origins.of(source, name);
        Place place = position == null
                ? new Place(source.getName(), 0)
                : new Place(position.file().name(), position.location().getLine() + 1);
        try {
            Node node = value == null || JavaValues.isCollection(value)
                    ? JavaValues.node(value, place)
                    : new Scalar(origins.rawText(source, name, value), place);
            put(PropertyNames.steps(name), node, place);
        } catch (UnreadableYamlException e) {
            mistakes.accept(e.in(place.file()));
        }
    }

    /**
     * Puts what a map of application.yml has of {@code diva.forms}, and returns whether it has any. Splits keys at dots,
     * down to a form's own keys. Deeper ones may be data, such as {@code address.city}.
     */
    private boolean putNested(List<Step> above, Mapping mapping) {
        boolean found = false;
        for (Entry entry : mapping.entries()) {
            List<Step> path = new ArrayList<>(above);
            path.addAll(above.size() == FORMS_DEPTH ? formSteps(entry) : PropertyNames.steps(entry.key()));
            boolean inForms = PropertyNames.startWithForms(path);
            boolean towardsForms = path.size() == 1 && path.get(0).is("diva");
            found |= inForms;
            if (entry.value() instanceof Mapping below
                    && (towardsForms || (inForms && path.size() <= FORMS_DEPTH + 1))) {
                if (inForms) {
                    put(path, new Mapping(List.of(), below.place()), entry.place());
                }
                found |= putNested(path, below);
            } else if (inForms) {
                put(path, entry.value(), entry.place());
            }
        }
        return found;
    }

    /** {@code customer.edit:} above a map is a form's name, as it is in a form file. */
    private static List<Step> formSteps(Entry entry) {
        List<Step> steps = PropertyNames.steps(entry.key());
        boolean isName = entry.value() instanceof Mapping
                && !entry.key().contains("[")
                && steps.stream().noneMatch(step -> step.is(PropertyNames.OVERRIDE));
        return isName ? List.of(new Step(entry.key(), false)) : steps;
    }

    private void put(List<Step> path, Node value, Place place) {
        tree.put(path.subList(FORMS_DEPTH, path.size()), value, place);
    }
}

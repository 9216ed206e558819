package io.github.formdiva.yaml;

import io.github.formdiva.definition.Node;
import io.github.formdiva.definition.Node.Entry;
import io.github.formdiva.definition.Node.Scalar;
import io.github.formdiva.definition.Node.Sequence;
import io.github.formdiva.definition.Place;
import io.github.formdiva.error.Mistake;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/** Builds trees of typed text from SnakeYAML's events, so that no value is converted and no tag creates an object. */
final class YamlComposer {

    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");
    private static final Set<String> HARMLESS_TAGS =
            Set.of("!!str", "!!int", "!!float", "!!bool", "!!null", "!!timestamp", "!!seq", "!!map", "!!merge");

    /** An anchor's node, which all its aliases share. */
    private record Anchored(Node node, @Nullable String typed, Expansion.Size size, int height) {}

    private final SourceText source;
    private final Parser parser;
    private final Consumer<Mistake> mistakes;
    private final BiConsumer<Mark, String> values;
    private final Expansion expansion = new Expansion();

    /** An anchor maps to null while its node is being read. */
    private final Map<String, @Nullable Anchored> anchors = new HashMap<>();

    private Place place;
    private int deepest;

    /** Tells {@code values} where each scalar and empty list starts, and its text: Boot's origins point there. */
    YamlComposer(SourceText source, String file, Consumer<Mistake> mistakes, BiConsumer<Mark, String> values) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        this.source = source;
        this.parser = new ParserImpl(new BoundedReader(source.text()), options);
        this.mistakes = mistakes;
        this.values = values;
        this.place = new Place(file, 1);
    }

    /** Hands over each document as it is read, and throws an {@link UnreadableYaml} where reading cannot go on. */
    void compose(Consumer<Node> documents) {
        try {
            while (!parser.checkEvent(Event.ID.StreamEnd)) {
                if (parser.getEvent().is(Event.ID.DocumentStart)) {
                    anchors.clear();
                    documents.accept(node(0));
                }
            }
        } catch (MarkedYAMLException e) {
            throw SyntaxErrors.explain(e, source);
        } catch (YAMLException | IllegalArgumentException e) {
            // SnakeYAML lets the second out for an escape such as \UFFFFFFFF.
            throw new UnreadableYaml(
                    place.line(),
                    "This is not valid YAML: " + e.getMessage(),
                    "Check the escapes and tags here and in the next value.");
        }
    }

    private Node node(int depth) {
        NodeEvent event = (NodeEvent) parser.getEvent();
        Place start = placeOf(event);
        if (event instanceof AliasEvent) {
            return alias(event.getAnchor(), depth, start);
        }
        if (event.getAnchor() == null) {
            return content(event, depth, start);
        }
        Expansion.Size before = expansion.total();
        int deepestBefore = deepest;
        deepest = depth;
        anchors.put(event.getAnchor(), null);
        Node node = content(event, depth, start);
        String typed = event instanceof ScalarEvent scalar ? scalar.getValue() : null;
        anchors.put(event.getAnchor(), new Anchored(node, typed, expansion.since(before), deepest - depth));
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    private Node alias(String name, int depth, Place start) {
        Anchored anchored = anchors.get(name);
        if (anchored != null) {
            reach(depth + anchored.height(), start);
            expansion.add(anchored.size().nodes(), anchored.size().characters(), start.line());
            return anchored.node();
        }
        if (anchors.containsKey(name)) {
            throw new UnreadableYaml(
                    start.line(),
                    "The alias *" + name + " is recursive: it stands inside its own anchor.",
                    "Move the shared part out, and give it an anchor of its own.");
        }
        throw new UnreadableYaml(
                start.line(),
                "The alias *" + name + " has no anchor &" + name + " before it in this document.",
                "Define the anchor first, or put the value in quotes if it is text.");
    }

    private Node content(NodeEvent event, int depth, Place start) {
        reach(depth, start);
        if (event instanceof ScalarEvent scalar) {
            return scalar(scalar, start);
        }
        expansion.add(1, 0, start.line());
        checkTag(((CollectionStartEvent) event).getTag(), start);
        Node collection =
                event.is(Event.ID.SequenceStart) ? sequence(event, depth + 1, start) : mapping(depth + 1, start);
        parser.getEvent();
        return collection;
    }

    private Scalar scalar(ScalarEvent event, Place start) {
        String text = event.getValue();
        // A text with commas may stand for a list.
        expansion.add(1 + StringUtils.countOccurrencesOf(text, ","), text.length(), start.line());
        checkTag(event.getTag(), start);
        if (event.isPlain()) {
            // SnakeYAML would join a list item that is indented with tabs to the text before it.
            for (int line = start.line() + 1; line <= event.getEndMark().getLine() + 1; line++) {
                if (source.isIndentedWithTab(line)) {
                    throw SyntaxErrors.tab(line);
                }
            }
        }
        boolean isNull = event.getTag() == null
                ? event.isPlain() && NULLS.contains(text)
                : event.getTag().equals(Tag.NULL.getValue());
        values.accept(event.getStartMark(), isNull ? "" : text);
        return new Scalar(isNull ? null : text, start);
    }

    private Node sequence(Event event, int depth, Place start) {
        List<Node> items = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            items.add(node(depth));
        }
        if (items.isEmpty()) {
            values.accept(event.getStartMark(), "");
        }
        return new Sequence(List.copyOf(items), start);
    }

    private Node mapping(int depth, Place start) {
        MappingBuilder mapping = new MappingBuilder(mistakes);
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            Event keyEvent = parser.peekEvent();
            Place keyPlace = placeOf(keyEvent);
            node(depth);
            String key = keyText(keyEvent);
            boolean plain = keyEvent instanceof ScalarEvent scalar && scalar.isPlain();
            if (plain && key != null && (key.startsWith("\u00A0") || key.contains(":\u00A0"))) {
                throw SyntaxErrors.noBreakSpace(keyPlace.line());
            }
            Node value = node(depth);
            if (key == null) {
                mistakes.accept(FileMistakes.at(
                        keyPlace,
                        "A list or a map stands where a key should be.",
                        "Put text that starts with [ or { in quotes."));
            } else if (plain && key.equals("<<")) {
                mapping.merge(value, keyPlace);
            } else {
                mapping.put(new Entry(key, value, keyPlace));
            }
        }
        return mapping.build(start);
    }

    /** A key is always text, {@code null} and {@code ~} too. A list or a map has none. */
    private @Nullable String keyText(Event event) {
        if (event instanceof AliasEvent alias) {
            Anchored anchored = anchors.get(alias.getAnchor());
            return anchored == null ? null : anchored.typed();
        }
        return event instanceof ScalarEvent scalar ? scalar.getValue() : null;
    }

    private void checkTag(@Nullable String tag, Place start) {
        String written = tag == null ? null : tag.replace(Tag.PREFIX, "!!");
        if (written != null && !HARMLESS_TAGS.contains(written)) {
            mistakes.accept(FileMistakes.at(
                    start,
                    "The YAML tag " + written + " is not supported.",
                    "Remove the tag, or put the value in quotes if its text starts with '!'."));
        }
    }

    private void reach(int depth, Place start) {
        if (depth > Limits.NESTING) {
            throw UnreadableYaml.tooDeep(start.line());
        }
        deepest = Math.max(deepest, depth);
    }

    private Place placeOf(Event event) {
        int line = event.getStartMark().getLine() + 1;
        if (line != place.line()) {
            place = new Place(place.file(), line);
        }
        return place;
    }

    private static final class BoundedReader extends StreamReader {

        BoundedReader(String text) {
            super(text);
        }

        @Override
        public int peek(int index) {
            if (index > Limits.UNBROKEN_CHARACTERS) {
                throw new UnreadableYaml(
                        getLine() + 1,
                        String.format(
                                Locale.ROOT,
                                "A text runs for more than %,d characters without a break.",
                                Limits.UNBROKEN_CHARACTERS),
                        "Shorten it, or break it into lines.");
            }
            return super.peek(index);
        }
    }
}

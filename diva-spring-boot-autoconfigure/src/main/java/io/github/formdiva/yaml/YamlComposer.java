package io.github.formdiva.yaml;

import io.github.formdiva.definition.Node;
import io.github.formdiva.definition.Node.Entry;
import io.github.formdiva.definition.Node.Mapping;
import io.github.formdiva.definition.Node.Scalar;
import io.github.formdiva.definition.Node.Sequence;
import io.github.formdiva.definition.Place;
import io.github.formdiva.error.Mistake;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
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

/** Builds {@link Node} trees from SnakeYAML's events, so that no value is converted and no tag creates an object. */
public final class YamlComposer {

    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");
    private static final Set<String> ALLOWED_TAGS =
            Set.of("!!str", "!!int", "!!float", "!!bool", "!!null", "!!timestamp", "!!seq", "!!map", "!!merge");

    /** An anchor's node, which all its aliases share, and its size with its descendants. */
    private record Anchored(Node node, @Nullable String rawText, int nodes, int characters, int height) {}

    private final SourceText source;
    private final Parser parser;
    private final Consumer<Mistake> mistakes;
    private final BiConsumer<Mark, String> onValue;

    /** An anchor maps to null while its node is being read. */
    private final Map<String, @Nullable Anchored> anchors = new HashMap<>();

    private Place place;
    private int deepest;
    private int nodes;
    private int characters;

    /** {@code onValue} gets the start and text of each scalar and empty list, where Boot's origins point. */
    public YamlComposer(SourceText source, String file, Consumer<Mistake> mistakes, BiConsumer<Mark, String> onValue) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        this.source = source;
        this.parser = new ParserImpl(new BoundedReader(source.text()), options);
        this.mistakes = mistakes;
        this.onValue = onValue;
        this.place = new Place(file, 1);
    }

    /** Passes on each document as it is read. A fatal error throws an {@link UnreadableYamlException}. */
    public void compose(Consumer<Node> documents) {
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
            // SnakeYAML throws IllegalArgumentException for an escape such as \UFFFFFFFF.
            throw new UnreadableYamlException(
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
        int nodesBefore = nodes;
        int charactersBefore = characters;
        int deepestBefore = deepest;
        deepest = depth;
        anchors.put(event.getAnchor(), null);
        Node node = content(event, depth, start);
        String rawText = event instanceof ScalarEvent scalar ? scalar.getValue() : null;
        anchors.put(
                event.getAnchor(),
                new Anchored(node, rawText, nodes - nodesBefore, characters - charactersBefore, deepest - depth));
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    private Node alias(String name, int depth, Place start) {
        Anchored anchored = anchors.get(name);
        if (anchored != null) {
            checkDepth(depth + anchored.height(), start);
            count(anchored.nodes(), anchored.characters(), start.line());
            return anchored.node();
        }
        if (anchors.containsKey(name)) {
            throw new UnreadableYamlException(
                    start.line(),
                    "The alias *" + name + " is recursive: it stands inside its own anchor.",
                    "Move the shared part out, and give it an anchor of its own.");
        }
        throw new UnreadableYamlException(
                start.line(),
                "The alias *" + name + " has no anchor &" + name + " before it in this document.",
                "Define the anchor first, or put the value in quotes if it is text.");
    }

    private Node content(NodeEvent event, int depth, Place start) {
        checkDepth(depth, start);
        if (event instanceof ScalarEvent scalar) {
            return scalar(scalar, start);
        }
        count(1, 0, start.line());
        checkTag(((CollectionStartEvent) event).getTag(), start);
        Node collection =
                event.is(Event.ID.SequenceStart) ? sequence(event, depth + 1, start) : mapping(depth + 1, start);
        parser.getEvent();
        return collection;
    }

    private Scalar scalar(ScalarEvent event, Place start) {
        String text = event.getValue();
        // A comma-separated scalar may be split into a list later.
        count(1 + StringUtils.countOccurrencesOf(text, ","), text.length(), start.line());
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
        onValue.accept(event.getStartMark(), isNull ? "" : text);
        return new Scalar(isNull ? null : text, start);
    }

    private Node sequence(Event event, int depth, Place start) {
        List<Node> items = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            items.add(node(depth));
        }
        if (items.isEmpty()) {
            onValue.accept(event.getStartMark(), "");
        }
        return new Sequence(List.copyOf(items), start);
    }

    /** A map's own keys win over merged ones, and an earlier merge wins over a later one. */
    private Node mapping(int depth, Place start) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        Map<String, Place> ownKeys = new HashMap<>();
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
                mistakes.accept(keyPlace.mistake(
                        "A list or a map stands where a key should be.",
                        "Put text that starts with [ or { in quotes."));
            } else if (plain && key.equals("<<")) {
                merge(value, keyPlace, entries);
            } else if (ownKeys.containsKey(key)) {
                Place first = ownKeys.get(key);
                mistakes.accept(keyPlace.mistake(
                        "Duplicate key '" + key + "': it is already on line " + first.line() + ".",
                        "Remove or rename one of the two. A new list item starts with a dash."));
            } else {
                ownKeys.put(key, keyPlace);
                entries.put(key, new Entry(key, value, keyPlace));
            }
        }
        return new Mapping(List.copyOf(entries.values()), start);
    }

    private void merge(Node value, Place keyPlace, Map<String, Entry> entries) {
        for (Node merged : value instanceof Sequence several ? several.items() : List.of(value)) {
            if (merged instanceof Mapping mapping) {
                mapping.entries().forEach(entry -> entries.putIfAbsent(entry.key(), entry));
            } else {
                mistakes.accept(keyPlace.mistake(
                        "Only maps can be merged with '<<'.", "Write '<<: *name', where &name marks a map."));
            }
        }
    }

    /** A key is always text, even {@code null} and {@code ~}. Returns null for a list or a map. */
    private @Nullable String keyText(Event event) {
        if (event instanceof AliasEvent alias) {
            Anchored anchored = anchors.get(alias.getAnchor());
            return anchored == null ? null : anchored.rawText();
        }
        return event instanceof ScalarEvent scalar ? scalar.getValue() : null;
    }

    private void checkTag(@Nullable String tag, Place start) {
        String written = tag == null ? null : tag.replace(Tag.PREFIX, "!!");
        if (written != null && !ALLOWED_TAGS.contains(written)) {
            mistakes.accept(start.mistake(
                    "The YAML tag " + written + " is not supported.",
                    "Remove the tag, or put the value in quotes if its text starts with '!'."));
        }
    }

    private void checkDepth(int depth, Place start) {
        if (depth > Limits.NESTING) {
            throw UnreadableYamlException.tooDeep(start.line());
        }
        deepest = Math.max(deepest, depth);
    }

    /** Limits the file's size with its aliases expanded, which is what later steps have to walk. */
    private void count(int moreNodes, int moreCharacters, int line) {
        nodes += moreNodes;
        characters += moreCharacters;
        if (nodes > Limits.NODES) {
            throw tooMany(Limits.NODES, "keys and values", line);
        }
        if (characters > Limits.CHARACTERS) {
            throw tooMany(Limits.CHARACTERS, "characters", line);
        }
    }

    private static UnreadableYamlException tooMany(int limit, String what, int line) {
        return new UnreadableYamlException(
                line,
                String.format(Locale.ROOT, "With its aliases written out, the file has more than %,d %s.", limit, what),
                "Split it into several files, or use fewer aliases inside anchors.");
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
                throw new UnreadableYamlException(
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

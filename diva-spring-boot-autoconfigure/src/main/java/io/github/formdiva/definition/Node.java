package io.github.formdiva.definition;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A definition's syntax tree. Form files, Spring's environment and the Java builder all produce this tree. */
public sealed interface Node {

    Place place();

    /** The raw text, never a number or a boolean. It is null for {@code null}, {@code ~} and a missing value. */
    record Scalar(@Nullable String text, Place place) implements Node {}

    record Sequence(List<Node> items, Place place) implements Node {}

    /** Entries in the order of declaration. */
    record Mapping(List<Entry> entries, Place place) implements Node {}

    /** A map entry with its raw key. The place is the key's. */
    record Entry(String key, Node value, Place place) {}
}

package io.github.formdiva.definition;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names of a form and its ancestors. It links to the parent's, so that a long chain stays small. */
public final class Lineage {

    private final String name;
    private final @Nullable Lineage parent;
    private final int depth;

    Lineage(String name, @Nullable Lineage parent) {
        this.name = name;
        this.parent = parent;
        this.depth = parent == null ? 0 : parent.depth + 1;
    }

    String name() {
        return name;
    }

    /** The number of ancestors. */
    public int depth() {
        return depth;
    }

    /** The form's name, then its ancestors' names, nearest first. */
    public Stream<String> names() {
        return Stream.iterate(this, Objects::nonNull, lineage -> lineage.parent).map(Lineage::name);
    }
}

package io.github.formdiva.yaml;

import java.util.Locale;

/** Counts how large a file would be with its aliases written out, which is what later steps have to walk. */
final class Expansion {

    /** The size of a node with all that it holds. */
    record Size(int nodes, int characters) {}

    private int nodes;
    private int characters;

    Size total() {
        return new Size(nodes, characters);
    }

    Size since(Size earlier) {
        return new Size(nodes - earlier.nodes(), characters - earlier.characters());
    }

    void add(int moreNodes, int moreCharacters, int line) {
        nodes += moreNodes;
        characters += moreCharacters;
        if (nodes > Limits.NODES) {
            throw tooMany(Limits.NODES, "keys and values", line);
        }
        if (characters > Limits.CHARACTERS) {
            throw tooMany(Limits.CHARACTERS, "characters", line);
        }
    }

    private static UnreadableYaml tooMany(int limit, String what, int line) {
        return new UnreadableYaml(
                line,
                String.format(Locale.ROOT, "With its aliases written out, the file has more than %,d %s.", limit, what),
                "Split it into several files, or use fewer aliases inside anchors.");
    }
}

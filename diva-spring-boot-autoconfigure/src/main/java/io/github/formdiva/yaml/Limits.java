package io.github.formdiva.yaml;

/** What one YAML file may hold: far above real use, yet refused quickly and within a small heap. */
final class Limits {

    static final int MEGABYTES = 4;
    static final int NESTING = 50;

    /** Keys, values, lists and maps, with every alias counted as a copy of its anchor. */
    static final int NODES = 500_000;

    /** The characters of all keys and values, counted in the same way. */
    static final int CHARACTERS = 16_000_000;

    /** SnakeYAML needs quadratic time for one word, or for one line of a comment or a block of text. */
    static final int UNBROKEN_CHARACTERS = 500_000;

    private Limits() {}
}

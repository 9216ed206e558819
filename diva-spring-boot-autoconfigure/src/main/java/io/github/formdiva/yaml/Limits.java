package io.github.formdiva.yaml;

/** Size limits for one YAML file: far above real use, yet low enough to fail fast within a small heap. */
public final class Limits {

    static final int MEGABYTES = 4;
    public static final int NESTING = 50;

    /** Keys, values, lists and maps, with every alias counted as a copy of its anchor. */
    public static final int NODES = 500_000;

    /** The characters of all keys and values, counted in the same way. */
    public static final int CHARACTERS = 16_000_000;

    /** SnakeYAML needs quadratic time for one word, or for one line of a comment or a block of text. */
    static final int UNBROKEN_CHARACTERS = 500_000;

    private Limits() {}
}

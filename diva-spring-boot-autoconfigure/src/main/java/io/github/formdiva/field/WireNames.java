package io.github.formdiva.field;

/**
 * The names of helping parameters. All start with an underscore, which Spring's data binder reads as a marker, and so
 * never writes to a property.
 */
public final class WireNames {

    /** The name of the buttons that post without saving. The value is an action, a space and a field's name. */
    public static final String ACTION = "_diva";

    public static final String REFRESH = "refresh";
    public static final String CHECK = "check";

    /** Parts that Diva itself adds to a field. */
    public static final String AGAIN = "again";

    public static final String KEEP = "keep";
    public static final String ROW_KEY = "key";
    public static final String SEEN = "seen";
    public static final String REMOVED = "removed";

    private WireNames() {}

    public static String marker(String name) {
        return "_" + name;
    }

    public static String part(String name, String part) {
        return "_" + name + "-" + part;
    }

    /** An image input posts where it was pressed, in place of its own name. */
    public static String click(String name) {
        return name + ".x";
    }

    public static String action(String action, String name) {
        return action + " " + name;
    }

    public static String row(String name, int index) {
        return name + "[" + index + "]";
    }
}

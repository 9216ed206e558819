package io.github.formdiva.model;

/** The names of auxiliary parameters. Each starts with an underscore, so that Spring's data binder skips it. */
public final class WireNames {

    /** The name of the buttons that post without saving. The value is an action, a space and a field's name. */
    public static final String ACTION = "_diva";

    public static final String REFRESH = "refresh";
    public static final String CHECK = "check";

    /** Parts that Diva itself adds to a field. */
    public static final String AGAIN = "again";

    public static final String KEEP = "keep";
    public static final String DROP = "drop";
    public static final String REMOVE = "remove";
    public static final String ROW_KEY = "key";
    public static final String SEEN = "seen";
    public static final String REMOVED = "removed";

    /** Beside radio buttons, which post nothing while none is chosen. */
    public static final String SHOWN = "shown";

    /** Beside a default such as {@code today}: the day that it stood for when it was shown. */
    public static final String DEFAULT = "default";

    /** Not posted: in a draft, the language and time zone that an answer was typed in. */
    public static final String TYPED_IN = "typed-in";

    /** Not posted: it holds the action of the field's button, so that the response can put the focus there. */
    public static final String PRESSED = "pressed";

    /** Not posted: it tells the widget of rows that their class is abstract, so that none can be added. */
    public static final String CLOSED = "closed";

    /** The token of a form with {@code once}. */
    public static final String ONCE = "_diva_once";

    /** In a form with steps, the run and the page. They also stand in the page's address. */
    public static final String RUN = "_diva_run";

    public static final String STEP = "_diva_step";

    /** Set while the user changes an answer, and is then to return to the last page. */
    public static final String CHANGE = "_diva_change";

    /** The form's prefix and name, since a page may have two forms with steps. */
    public static final String FORM = "_diva_form";

    /** Where the first page was shown. */
    public static final String ADDRESS = "_diva_address";

    /** A digest of the answers that the review showed. */
    public static final String REVIEWED = "_diva_reviewed";

    /** The name of the buttons that do not lead forward, and their values. */
    public static final String GO = "_diva_go";

    public static final String BACK = "back";
    public static final String RESTART = "restart";

    private WireNames() {}

    /** The prefix is empty, or ends in a dot. */
    public static String under(String prefix, String name) {
        return prefix.isEmpty() ? name : prefix + name;
    }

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

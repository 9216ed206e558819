package io.github.formdiva.model;

import io.github.formdiva.definition.Key;
import java.util.List;

/** The ids in the markup. An option's id adds an underscore to its field's; Diva's other elements add a hyphen. */
public final class Ids {

    /** The only suffix with an underscore, for compatibility with Form::Diva. */
    public static final String LABEL = "_label";

    public static final String COMMENT = "-comment";
    public static final String ERRORS = "-errors";
    public static final String NOTICE = "-notice";

    private Ids() {}

    /** The prefix is empty, or ends in a dot. */
    public static String of(FormField field, String idBase, String prefix) {
        String own = field.keys().text(Key.ID);
        return withoutSpaces(own != null ? prefix + own : idBase + prefix + field.name());
    }

    /** The control's id, and those of the label, comment and errors that the field can have. */
    public static List<String> around(FormField field, String id) {
        if (field.isHidden()) {
            return List.of(id);
        }
        boolean commented = field.keys().has(Key.COMMENT) || field.keys().has(Key.COMMENT_HTML);
        return commented ? List.of(id, id + LABEL, id + ERRORS, id + COMMENT) : List.of(id, id + LABEL, id + ERRORS);
    }

    /** Each run of white space becomes one underscore. */
    public static String withoutSpaces(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) <= ' ') {
                return text.replaceAll("[\\x00-\\x20]+", "_");
            }
        }
        return text;
    }
}

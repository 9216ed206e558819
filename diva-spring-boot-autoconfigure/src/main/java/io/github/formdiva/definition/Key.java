package io.github.formdiva.definition;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The keys of a form definition. The parser, the spelling suggestions and the JSON Schema are driven by it. */
public enum Key {
    FIELDS(In.FORM_AND_FIELD, Shape.FIELDS, "The visible fields, or those that a layout or rows field holds", "form"),
    HIDDEN(In.FORM_AND_FIELD, Shape.FIELDS, "The hidden fields of a form, or of each of its rows"),
    LABEL_CLASS(In.FORM_AND_FIELD, Shape.TEXT, "The label's classes, in place of the theme's", "lc", "pclass"),
    ACCESS(In.FORM_AND_FIELD, Shape.NAMES, "Who may see it: any, user names, and roles such as \"@ADMIN\""),
    LIVE(In.FORM_AND_FIELD, Shape.FLAG, "Leaving a field shows the server's verdict on it", "check_field"),

    INPUT_CLASS(In.FORM, Shape.TEXT, "The controls' classes, in place of the theme's"),
    ID_BASE(In.FORM, Shape.TEXT, "The start of every generated id"),
    THEME(In.FORM, Shape.TEXT, "plain, diva, bootstrap5, bootstrap5-horizontal, daisyui or the name of a Theme bean"),
    MODEL(In.FORM, Shape.TEXT, "The class that gives types, options and rules"),
    METHOD(In.FORM, Shape.TEXT, "post, or get for a search form"),
    KEEP_PLACEHOLDERS(In.FORM, Shape.FLAG, "Placeholders stay when the form is filled from data"),
    WARN_UNSAVED(In.FORM, Shape.FLAG, "The browser asks before a page with changes is left"),
    CLOSED(In.FORM, Shape.FLAG, "The form is refused to everybody"),
    STEPS(In.FORM, Shape.FIELDS, "The pages of a form in several steps, each with its name and fields"),
    REVIEW(In.FORM, Shape.FLAG, "False leaves out the last page of steps, which shows the answers"),
    RESUME(In.FORM, Shape.FLAG, "A logged-in user goes on with their latest draft"),
    SUBMIT_LABEL(In.FORM, Shape.TEXT, "The text of the button on the last page of steps"),
    ONCE(In.FORM, Shape.FLAG, "A repeated post saves only once"),
    EXTENDS(In.FORM, Shape.TEXT, "The form that this one is derived from"),
    NEWORDER(In.FORM, Shape.NAMES, "A derived form's visible fields"),
    NEWHIDDEN(In.FORM, Shape.NAMES, "A derived form's hidden fields"),
    OVERRIDE(In.FORM, Shape.OVERRIDES, "Keys to change, by the name of an inherited field"),

    NAME(In.FIELD, Shape.TEXT, "The parameter and property, or a path such as address.city", "n"),
    TYPE(In.FIELD, Shape.TEXT, "An HTML input type, textarea, select or a widget", "t"),
    ID(In.FIELD, Shape.TEXT, "The control's id", "i"),
    LABEL(In.FIELD, Shape.TEXT, "The label's text; null leaves the label out", "l", "prompt"),
    LABEL_KEY(In.FIELD, Shape.TEXT, "A message key for the label, tried before Diva's own keys"),
    PLACEHOLDER(In.FIELD, Shape.TEXT, "Shown in the empty control", "p"),
    DEFAULT(In.FIELD, Shape.TEXTS, "The value in a blank form", "d"),
    VALUES(In.FIELD, Shape.OPTIONS, "The options", "v"),
    CLASS(In.FIELD, Shape.TEXT, "The control's classes, in place of the form's", "c"),
    EXTRA(In.FIELD, Shape.TEXT, "More attributes, written as markup", "e", "x"),
    COMMENT(In.FIELD, Shape.TEXT, "A hint that describes the control"),
    REQUIRED(In.FIELD, Shape.FLAG, "The field needs a value"),
    DISABLED(In.FIELD, Shape.FLAG, "The field is greyed out and not bound"),
    READONLY(In.FIELD, Shape.FLAG, "The field is shown and not bound"),
    MULTIPLE(In.FIELD, Shape.FLAG, "Several options, files or email addresses"),
    MIN(In.FIELD, Shape.TEXT, "The lowest number or date, or the fewest entries"),
    MAX(In.FIELD, Shape.TEXT, "The highest number or date, or the most entries"),
    STEP(In.FIELD, Shape.TEXT, "The distance between allowed numbers or times, or any"),
    MINLENGTH(In.FIELD, Shape.COUNT, "The fewest characters"),
    MAXLENGTH(In.FIELD, Shape.COUNT, "The most characters"),
    PATTERN(In.FIELD, Shape.TEXT, "A regular expression that the whole text must match"),
    ACCEPT(In.FIELD, Shape.NAMES, "The file extensions and media types that are allowed"),
    REMOVABLE(In.FIELD, Shape.FLAG, "A stored file can be removed"),
    FILE_NAME(In.FIELD, Shape.TEXT, "The property that gets a file's name"),
    HREF(In.FIELD, Shape.TEXT, "Where a link leads, or where a stored file is served"),
    ERRORS(In.FIELD, Shape.MAP, "This field's own text for an error, by the error's code"),
    ATTRIBUTES(In.FIELD, Shape.MAP, "More attributes, by name"),
    LABEL_HTML(In.FIELD, Shape.TEXT, "The label as trusted markup"),
    COMMENT_HTML(In.FIELD, Shape.TEXT, "The comment as trusted markup"),
    CHOICES(In.FIELD, Shape.TEXT, "The name of a ChoiceSource bean, or all for every entity"),
    CHOICE_LABEL(In.FIELD, Shape.TEXT, "The property that labels an entity option"),
    CHOICE_VALUE(In.FIELD, Shape.TEXT, "The property that stands for an option on the wire, in place of the id"),
    BLANK(In.FIELD, Shape.TEXT, "The text of a select's empty option; false drops the option"),
    EMPTY(In.FIELD, Shape.TEXT, "What blank text means, in place of null"),
    MAPPED(In.FIELD, Shape.FLAG, "False for a field that is checked, but never read or written"),
    SHOW_WHEN(In.FIELD, Shape.CONDITIONS, "The values that other fields must have for this one to show"),
    REQUIRED_WHEN(In.FIELD, Shape.CONDITIONS, "The values of other fields that make this one required"),
    MUST(In.FIELD, Shape.CONDITION, "What the value must be, compared with a value or another field"),
    UNIQUE(In.FIELD, Shape.UNIQUE, "No other entity, or no other row, may have the value"),
    DEPENDS_ON(In.FIELD, Shape.NAMES, "The fields whose values the ChoiceSource gets"),
    STEPNO(In.FIELD, Shape.TEXT, "A number before the label", "step_number"),
    SEPARATOR(In.FIELD, Shape.TEXT, "Text after the label", "sep"),
    TIP(In.FIELD, Shape.TEXT, "Help that opens on request"),
    PREFIX(In.FIELD, Shape.TEXT, "Text before the control, such as a currency sign"),
    SUFFIX(In.FIELD, Shape.TEXT, "Text after the control, such as a unit"),
    COUNTER(In.FIELD, Shape.FLAG, "Shows how many characters are left of maxlength"),
    SPAN(In.FIELD, Shape.COUNT, "The columns that the field takes in its layout, 1 to 6"),
    CONTAINER_CLASS(In.FIELD, Shape.TEXT, "More classes for the field's container"),
    WIDTH(In.FIELD, Shape.COUNT, "In characters; in pixels for an image or frame"),
    HEIGHT(In.FIELD, Shape.COUNT, "In lines; in pixels for an image or frame");

    /** Where a key is allowed. */
    public enum In {
        FORM,
        FIELD,
        FORM_AND_FIELD
    }

    /** What a key's value looks like. */
    public enum Shape {
        TEXT,
        FLAG,
        COUNT,
        /** One text, or a list of them. */
        TEXTS,
        /** A list, or one text with commas. */
        NAMES,
        /** Names, each with one text or a list. */
        MAP,
        /** A value, a list, or a map of operators. */
        CONDITION,
        /** Names, each with a condition; or a list of such maps. */
        CONDITIONS,
        /** A flag, or a map with the key {@code with}. */
        UNIQUE,
        OPTIONS,
        FIELDS,
        OVERRIDES
    }

    private static final Map<String, Key> BY_SPELLING = new HashMap<>();

    static {
        for (Key key : values()) {
            key.spellings().forEach(spelling -> {
                BY_SPELLING.put(spelling, key);
                BY_SPELLING.put(Spelling.normalize(spelling), key);
            });
        }
    }

    private final In in;
    private final Shape shape;
    private final String description;
    private final String word;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<String> aliases;

    Key(In in, Shape shape, String description, String... aliases) {
        this.in = in;
        this.shape = shape;
        this.description = description;
        this.word = name().toLowerCase(Locale.ROOT);
        this.aliases = List.of(aliases);
    }

    /** Looks a key up by any spelling or alias. Null if it is unknown, or not allowed there. */
    public static @Nullable Key find(String spelling, In where) {
        Key key = BY_SPELLING.get(spelling);
        key = key != null ? key : BY_SPELLING.get(Spelling.normalize(spelling));
        return key != null && key.isIn(where) ? key : null;
    }

    /** The long names and aliases worth suggesting. */
    static List<String> words(In where) {
        return Arrays.stream(values())
                .filter(key -> key.isIn(where))
                .flatMap(key -> key.spellings().stream())
                .filter(word -> word.length() > 2 || word.equals(ID.word))
                .toList();
    }

    boolean isIn(In where) {
        return in == where || in == In.FORM_AND_FIELD;
    }

    /** Whether it came after the first release, so that an application's widget may have a key of this name. */
    boolean yieldsToWidgets() {
        return this == PREFIX
                || this == SUFFIX
                || this == COUNTER
                || this == SPAN
                || this == REMOVABLE
                || this == FILE_NAME
                || this == HREF
                || this == ERRORS
                || this == LABEL_KEY
                || this == REQUIRED_WHEN
                || this == MUST
                || this == UNIQUE
                || this == CHOICE_VALUE;
    }

    public String word() {
        return word;
    }

    /** The long name, then the aliases. */
    public List<String> spellings() {
        return Stream.concat(Stream.of(word), aliases.stream()).toList();
    }

    public Shape shape() {
        return shape;
    }

    String description() {
        return description;
    }
}

package io.github.formdiva;

import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A field {@code type}: how it renders, and how it reads its parameters. Declare one as a bean to add a type, or to
 * replace one of Diva's. Diva writes the label, comment and errors, and converts, checks and stores the value.
 *
 * <p>Applications implement only this interface and {@link Slot}; the other nested ones may gain methods.
 */
public interface Widget {

    /** The name that {@code type} refers to. */
    String type();

    /** Other names for the type. */
    default Set<String> aliases() {
        return Set.of();
    }

    /** The keys that a field of this type takes beside the common ones, in snake case. */
    default Set<String> keys() {
        return Set.of();
    }

    /** How the type differs from one labelled control with one value. */
    default Set<Trait> traits() {
        return Set.of();
    }

    /** Whether this field needs Diva's stylesheet or script, for a type where that depends on the keys. */
    default boolean usesAssets(Field field) {
        return traits().contains(Trait.ASSETS);
    }

    /** The HTML input type, or {@code textarea}, whose text goes over the wire and whose rules are checked. */
    default String inputType() {
        return "text";
    }

    /**
     * Lays out the control as constant markup and slots. It runs at startup, and again for each language, prefix and
     * state (with errors, without placeholder) that is met.
     */
    void compile(Field field, Plan plan);

    /** The texts that were posted for the field; null when it is absent, which keeps the stored value. */
    default @Nullable List<String> read(Field field, Post post) {
        return post.values();
    }

    /** A way in which a type differs from one labelled control with one value. */
    enum Trait {
        /** It has options, and only these may be posted. */
        OPTIONS,
        /** Its options are the page of a search, set by the parts {@code query} and {@code page}. */
        SEARCH,
        /** Its options may hold options: a group is the value of the parent, or a path of headings. */
        NESTED,
        /** It always has several values. */
        MULTIPLE,
        /** It has several controls, which stand in a fieldset. */
        GROUP,
        /** It repeats its {@code fields} for each element of a list. */
        ROWS,
        /** It holds other {@code fields}, has no value, and writes its own label. */
        LAYOUT,
        /** It shows data and is never bound. Its slots run while the data is read. */
        CONTENT,
        /** It is a button: it writes its own label, and its value is never stored. */
        BUTTON,
        /** It has submit buttons, which Enter in a text field must not press. */
        SUBMITS,
        /** It uses Diva's stylesheet or script. */
        ASSETS,
        /** It applies {@code width} and {@code height} itself, and so gets no box of that size around it. */
        SIZED
    }

    /** A field's definition. Keys are given in snake case. */
    interface Field {

        /** The name, without any prefix. */
        String name();

        /** The type. */
        String type();

        /** A key's value: a string, or a list or map of such values. Null when it is not set. */
        @Nullable
        Object get(String key);

        /** A key's text, or null. Any other shape is a mistake. */
        @Nullable
        String text(String key);

        /** A key that is true or false. */
        boolean flag(String key, boolean otherwise);

        /** A key that is a whole number, 0 or more. */
        int count(String key, int otherwise);

        /** Whether the field has several values. */
        boolean isMultiple();

        /** Whether users can change it: it is neither disabled nor read-only. */
        boolean isEditable();

        /** The fields that it holds. */
        List<? extends Field> children();

        /** An exception to throw from {@code compile}: it joins the startup report, at the line of the key. */
        RuntimeException mistake(String key, String problem, String fix);
    }

    /** Where markup goes. Text and trusted markup take different methods. */
    interface Output {

        /** Adds trusted markup. */
        Output markup(String markup);

        /** Adds text, escaped for content or a quoted attribute. */
        Output text(String text);
    }

    /** The part of a control that differs between requests. It is shared between threads. */
    @FunctionalInterface
    interface Slot {

        /** Writes this part for one request. */
        void write(State state, Output out);
    }

    /** A control being compiled: what it needs to know, and where its markup and slots go. */
    interface Plan extends Output {

        @Override
        Plan markup(String markup);

        @Override
        Plan text(String text);

        /** Adds a slot. */
        Plan slot(Slot slot);

        /** Adds a slot for the field's escaped text. */
        Plan value();

        /** Adds one of a layout field's children, whole. */
        Plan child(Field child);

        /** The tag builder for the page's content type. */
        Html html();

        /** The id for the control. Other elements take this id, a hyphen and a word. */
        String id();

        /** The name of the field's parameter. */
        String name();

        /** The name of a helping parameter, which {@link Post#part} reads. */
        String name(String part);

        /** The field's label, translated. */
        String label();

        /** Markup: a button's label, or a layout's with its step number and separator. Empty when there is none. */
        String title();

        /** Markup: the field's tip and comment, which a layout field places itself. */
        String comment();

        /** The plan of a child or of any other field of the form, to ask for its id and label. */
        Plan of(Field other);

        /** The form's top-level fields. */
        List<? extends Field> formFields();

        /** A key's text, translated as {@code diva.<form>.<field>.<key>}; null when there is none. */
        @Nullable
        String translated(String key);

        /** The message {@code diva.<code>}, filled with the arguments. */
        String message(String code, Object... args);

        /** The page's locale. */
        Locale locale();

        /** The theme's classes for a part. */
        @Nullable
        String classes(Theme.Part part);

        /** Whether this is the read-only page. Only layout, content and rows compile for it. */
        boolean isDisplay();

        /**
         * A new control with the field's id, name, classes, rules, ARIA and other attributes, as far as they fit it.
         *
         * @param kind an input type, {@code textarea}, {@code select} or {@code button}; any other element gets the id, the field's
         *     own {@code class} and its attributes
         */
        Element control(String kind);

        /** Markup that makes {@link Post#isMarked()} true, for controls that post nothing when empty. */
        String marker();

        /** A button that posts the form without saving it, for {@link Post#action()}. */
        Element button(String action, String text);

        /** The options that the definition gives. */
        List<Option> options();

        /** A new function from an option's text to its id. Call it once for each option, in order. */
        UnaryOperator<String> optionIds();
    }

    /** A field in one request. */
    interface State {

        /** The first text, or the empty string. */
        String text();

        /** The value as texts: none, one or several. */
        List<String> texts();

        /** The value in the data, or null. A password or file is never given. */
        @Nullable
        Object value();

        /** The options. When they are the definition's, this is the very list that {@link Plan#options()} gave. */
        List<Option> options();

        /** What {@link Post#part} read or {@link Post#keep} stored before the form was shown again, or null. */
        @Nullable
        String part(String part);

        /** Whether the field, or one that it holds, has an error. */
        boolean isInvalid();

        /** Whether its {@code show_when} holds. */
        boolean isShown();

        /** The state of another field of the form; null when it is not on this user's page. */
        @Nullable
        State of(Field other);

        /** The rows of a {@link Trait#ROWS} field: each slot writes one row's fields, and takes this state. */
        List<Slot> rows();

        /** Reads a path from a map, bean, record or entity, such as a cell from a table's row. */
        @Nullable
        Object read(Object data, String path);

        /** As {@link #read}, but a property that the class lacks is null and not an error. */
        @Nullable
        Object readIfPresent(Object data, String path);

        /** A value as people read it, in the request's locale. */
        String format(@Nullable Object value);

        /** The application's context path, to put before a URL that starts with a slash. */
        String contextPath();
    }

    /** A field's share of a request. */
    interface Post {

        /** The values of the field's parameter, or null. */
        @Nullable
        List<String> values();

        /** The values of a helping parameter, or null. */
        @Nullable
        List<String> values(String part);

        /** The first value of a helping parameter, or null. It is remembered for {@link State#part}. */
        @Nullable
        String part(String part);

        /** Remembers a text for {@link State#part}. */
        void keep(String part, String text);

        /** Whether {@link Plan#marker()} was posted. */
        boolean isMarked();

        /** The action of the field's {@link Plan#button} that was pressed, or null. */
        @Nullable
        String action();

        /** Gives the field the error {@code diva.error.<code>}, filled with its label and the arguments. */
        void reject(String code, Object... args);
    }

    /**
     * An option, ready to write.
     *
     * @param text the value on the wire
     * @param label the translated label
     * @param group the label of its group
     * @param disabled whether it cannot be chosen
     */
    record Option(String text, String label, @Nullable String group, boolean disabled) {}
}

package io.github.formdiva.definition.compat;

import io.github.formdiva.definition.Spelling;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The keys of HTML::FormWidgets that Diva has no use for, each with what to write instead. */
public final class PerlKeys {

    /** By a key's normal spelling, which follows its type and a dot where it belongs to one type. */
    private static final Map<String, String> FIXES = new HashMap<>();

    static {
        add("Give it a 'label_class', and style that in your stylesheet.", "palign", "pwidth", "nowrap");
        add("Give the field a 'container_class', and style that in your stylesheet.", "align", "clear", "frameclass");
        add("Remove it: every field has a container, which takes 'container_class'.", "container", "containerid");
        add("Write 'live: true' to have the server check the field when the user leaves it.", "ajaxid");
        add("Write the text as the message diva.<form>.<field>.error.<code>.", "ajaxtext");
        add("Remove it: a 'tip' opens from a question mark, which your stylesheet can change.", "tiptype", "hinttitle");
        add(
                "Remove it: one box is true or false. To post another value, list it under 'values'; to tick the box, write 'checked: true'.",
                "checkbox.value");
        add(
                "Remove it: the browser shows a date in its user's format. For a fixed one, use 'type: text' and @DateTimeFormat on the property.",
                "date.format");
        add("Remove it: a panel's settings are the keys 'open', 'accordion' and 'href'.", "panel.config");
        add("Give the panel itself an 'id' and a 'class', and put its content under 'fields'.", "panel.panel");
        add(
                "Remove it: no script is written into the page. Pass settings to yours as data- 'attributes'.",
                "config",
                "jsobj");
        add("Write 'step', which is 'any' for a slider that does not snap.", "slider.snap");
        add("Give the slider a 'class', and turn it in your stylesheet.", "slider.mode");
        add("Remove it: the slider is the browser's own control.", "slider.wheel", "slider.element", "slider.hide");
        add(
                "Give the paragraphs a 'class', and style that in your stylesheet.",
                "paragraphs.columnclass",
                "paragraphs.maxwidth",
                "paragraphs.paralead");
        add(
                "The type 'file' is an upload. To show a file, use 'file-view'.",
                "file.path",
                "file.subtype",
                "file.select",
                "file.tabstop");
        add("Set diva.file-view.root in the application's settings.", "form.root");
        add("Set diva.content-type in the application's settings.", "form.contenttype");
        add("Remove it: the application's view resolvers find templates.", "form.templatedir");
        add(
                "Remove it: the rendered form's assets() links the script and the stylesheet.",
                "form.assets",
                "form.jsobject");
        add("Set the width in your stylesheet.", "form.width");
    }

    private PerlKeys() {}

    private static void add(String fix, String... keys) {
        Stream.of(keys).forEach(key -> FIXES.put(key, fix));
    }

    /** Null for a key that is not from Perl. The type of a form's own keys is {@code form}. */
    public static @Nullable String fix(String type, String key) {
        String word = Spelling.normalize(key);
        if (word.matches("on(change|click|blur|focus|input|key(press|down|up))")) {
            return "Write attributes: {" + word + ": ...}, or attach the handler in your own script.";
        }
        String owner = Spelling.normalize(type).replace("sidebarpanel", "panel").replace("checkboxes", "checkbox");
        return FIXES.getOrDefault(owner + "." + word, FIXES.get(word));
    }
}

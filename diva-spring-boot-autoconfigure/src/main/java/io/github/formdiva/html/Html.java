package io.github.formdiva.html;

import io.github.formdiva.error.UsageException;
import io.github.formdiva.html.Options.Option;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Builds elements as HTML or as XHTML. Immutable and thread-safe.
 *
 * <pre>{@code
 * String link = Html.HTML.element("a").attr("href", url).text(title).toString();
 * }</pre>
 */
public final class Html {

    /** Writes {@code text/html}. */
    public static final Html HTML = new Html(false);

    /** Writes {@code application/xhtml+xml}. */
    public static final Html XHTML = new Html(true);

    private final boolean xml;

    private Html(boolean xml) {
        this.xml = xml;
    }

    /**
     * {@link #HTML} for {@code text/html} and {@link #XHTML} for any XML type, whatever the parameters and letter case.
     *
     * @throws UsageException for any other type
     */
    public static Html of(String contentType) {
        String type = contentType.split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
        if (type.equals(HTML.contentType())) {
            return HTML;
        }
        if (type.endsWith("+xml") || type.endsWith("/xml")) {
            return XHTML;
        }
        throw new UsageException(
                "html.content-type",
                "The content type [_1] is neither HTML nor XML. Use text/html or application/xhtml+xml.",
                contentType);
    }

    /**
     * Escapes text for the content of an HTML element or for a quoted attribute value. NUL and lone surrogates, which
     * HTML cannot carry, become U+FFFD. Text that needs no change is returned as the same instance.
     */
    public static String escape(String text) {
        return Escaper.escape(text, false);
    }

    /**
     * {@link #escape} for this content type. XHTML also gets tab and newline as character references, so that attributes
     * keep them, and U+FFFD for the characters that XML 1.0 forbids.
     */
    public String escapeText(String text) {
        return Escaper.escape(text, xml);
    }

    /** Whether this writes XHTML. */
    public boolean isXml() {
        return xml;
    }

    /** {@code text/html} or {@code application/xhtml+xml}. */
    public String contentType() {
        return xml ? "application/xhtml+xml" : "text/html";
    }

    /**
     * A new element, named in any letter case.
     *
     * @throws UsageException if HTML has no such element
     */
    public Element element(String name) {
        return new Element(this, name.toLowerCase(Locale.ROOT));
    }

    /** An input of type {@code text}. */
    public Element textField(String name, @Nullable String value) {
        return input("text", name, value);
    }

    /** An input of type {@code password}. It takes no value, since a password does not belong in a page. */
    public Element passwordField(String name) {
        return input("password", name, null);
    }

    /** An input of type {@code hidden}. */
    public Element hidden(String name, @Nullable String value) {
        return input("hidden", name, value);
    }

    /** An input of type {@code checkbox}. */
    public Element checkbox(String name, @Nullable String value) {
        return input("checkbox", name, value);
    }

    /** An input of type {@code radio}. */
    public Element radioButton(String name, @Nullable String value) {
        return input("radio", name, value);
    }

    /** An input of type {@code button}, which shows its value. */
    public Element button(@Nullable String name, @Nullable String value) {
        return input("button", name, value);
    }

    /** An input of type {@code submit}, which shows its value. */
    public Element submit(@Nullable String name, @Nullable String value) {
        return input("submit", name, value);
    }

    /** An input of type {@code image}. */
    public Element imageButton(@Nullable String name, String src, String alt) {
        return input("image", name, null).attr("src", src).attr("alt", alt);
    }

    /** A {@code select} for one choice. */
    public Element popupMenu(String name, Options options) {
        return select(name, options.forOneChoice(name));
    }

    /** A {@code select} for any number of choices. */
    public Element scrollingList(String name, Options options) {
        return select(name, options.forManyChoices()).flag("multiple", true);
    }

    /** A labelled radio button for each option. */
    public RadioGroup radioGroup(String name, Options options) {
        return new RadioGroup(this, name, options.forOneChoice(name));
    }

    private Element input(String type, @Nullable String name, @Nullable String value) {
        return element("input").attr("type", type).attr("name", name).attr("value", value);
    }

    private Element select(String name, List<Option> options) {
        Element select = element("select").attr("name", name);
        for (Option option : options) {
            // Without a value attribute, a browser would post the text with its whitespace collapsed.
            select.child(element("option")
                    .attr("value", option.value())
                    .addClass(option.cssClass())
                    .flag("selected", option.selected())
                    .text(option.label()));
        }
        return select;
    }
}

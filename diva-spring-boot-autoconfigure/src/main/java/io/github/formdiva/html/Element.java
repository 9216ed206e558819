package io.github.formdiva.html;

import io.github.formdiva.error.UsageException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * An element being built; {@link #toString()} gives its markup. It is mutable and not thread-safe. A call that would
 * give broken markup, such as content for a void element, throws {@link UsageException}.
 */
public final class Element {

    private static final Pattern TAG_OPENING = Pattern.compile("<[a-zA-Z/!?]");

    private static final Pattern HTML_NAME =
            Pattern.compile("[^\\p{Cc}\\p{Cs}\\p{Z}\\p{IsNoncharacter_Code_Point}\"'<>/=]+");

    // NameStartChar and NameChar of XML 1.0 without the colon, which may only stand between a prefix and a name.
    private static final String XML_START = "A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF"
            + "\\u200C\\u200D\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD"
            + "\\x{10000}-\\x{EFFFF}";
    private static final String XML_PART =
            "[" + XML_START + "][" + XML_START + "0-9.\\-\\xB7\\u0300-\\u036F\\u203F\\u2040]*";
    private static final Pattern XML_NAME = Pattern.compile(XML_PART + "(?::" + XML_PART + ")?");

    /** The value is null for a boolean attribute. */
    private record Attribute(String name, @Nullable String value) {}

    private final Html html;
    private final String tagName;
    private final ElementKind kind;

    /** By {@link #checkedKey}, in the order in which they were first set. */
    private final Map<String, Attribute> attributes = new LinkedHashMap<>();

    private final StringBuilder content = new StringBuilder();

    Element(Html html, String tagName) {
        this.html = html;
        this.tagName = tagName;
        this.kind = ElementKind.of(tagName);
    }

    /** Sets an attribute, replacing an earlier value in its place. Null removes it. */
    public Element attr(String name, @Nullable String value) {
        if (value == null) {
            attributes.remove(checkedKey(name));
        } else {
            attributes.put(checkedKey(name), new Attribute(name, value));
        }
        return this;
    }

    /** Sets attributes in the map's order. */
    public Element attrs(Map<String, String> values) {
        values.forEach(this::attr);
        return this;
    }

    /** Sets or removes a boolean attribute: {@code required} in HTML, {@code required="required"} in XHTML. */
    public Element flag(String name, boolean on) {
        if (on) {
            attributes.put(checkedKey(name), new Attribute(name, null));
        } else {
            attributes.remove(checkedKey(name));
        }
        return this;
    }

    /** Adds those of the space-separated classes that the element lacks. Null or blank adds nothing. */
    public Element addClass(@Nullable String classes) {
        if (classes == null || classes.isBlank()) {
            return this;
        }
        Attribute present = attributes.get("class");
        String all = present == null || present.value() == null ? classes : present.value() + " " + classes;
        String[] names = StringUtils.tokenizeToStringArray(all, " \t\n\r\f", false, false);
        return attr("class", String.join(" ", StringUtils.removeDuplicateStrings(names)));
    }

    /**
     * Appends text, escaped. HTML has no escapes inside {@code script}, {@code style} and {@code iframe}: there the text
     * is written as it is, and refused if it could be read as a tag.
     */
    public Element text(String text) {
        if (kind != ElementKind.RAW_TEXT || html.isXml()) {
            return markup(html.escapeText(text));
        }
        // A tag could also be formed with the end of the earlier content.
        if (TAG_OPENING
                .matcher(content.substring(Math.max(0, content.length() - 1)) + text)
                .find()) {
            throw new UsageException(
                    "html.content",
                    "Text inside [_1] cannot be escaped, and this text could be read as a tag. Pass code that you trust"
                            + " to markup(), and data in an attribute.",
                    tagName);
        }
        return markup(text);
    }

    /** Appends markup as it is. Never pass it text from a user. */
    public Element markup(String trustedMarkup) {
        if (kind == ElementKind.VOID && !trustedMarkup.isEmpty()) {
            throw new UsageException("html.content", "[_1] is a void element and cannot have content.", tagName);
        }
        content.append(trustedMarkup);
        return this;
    }

    /** Appends another element as it is now; later changes to it do not show here. */
    public Element child(Element child) {
        if (kind == ElementKind.RAW_TEXT || kind == ElementKind.TEXT) {
            throw new UsageException(
                    "html.content",
                    "[_1] holds only text, so it cannot hold the element [_2].",
                    tagName,
                    child.tagName);
        }
        if (child.html.isXml() != html.isXml()) {
            throw new UsageException(
                    "html.content",
                    "[_1] is [_2] and cannot hold [_3], which is [_4]. Build both with the same Html.",
                    tagName,
                    html.contentType(),
                    child.tagName,
                    child.html.contentType());
        }
        return markup(child.toString());
    }

    /**
     * The start tag. An HTML parser drops a newline that follows the start tag of {@code textarea} or {@code pre}, so a
     * caller that writes their content itself writes a newline first; in XHTML it does not.
     */
    public String startTag() {
        return openStartTag() + closeStartTag();
    }

    /** The start tag without its closing bracket, so that a caller can write more attributes. */
    public String openStartTag() {
        StringBuilder out = new StringBuilder("<").append(tagName);
        for (Attribute attribute : attributes.values()) {
            out.append(' ').append(attribute.name());
            String value = attribute.value() == null && html.isXml() ? attribute.name() : attribute.value();
            if (value != null) {
                out.append("=\"").append(html.escapeText(value)).append('"');
            }
        }
        return out.toString();
    }

    /** What completes {@link #openStartTag()}. */
    public String closeStartTag() {
        return kind == ElementKind.VOID && html.isXml() ? " />" : ">";
    }

    /** The end tag, which is empty for a void element. */
    public String endTag() {
        return kind == ElementKind.VOID ? "" : "</" + tagName + ">";
    }

    /** The whole element. */
    @Override
    public String toString() {
        return startTag() + (wouldLoseFirstNewline() ? "\n" : "") + content + endTag();
    }

    private boolean wouldLoseFirstNewline() {
        return !html.isXml()
                && (tagName.equals("textarea") || tagName.equals("pre"))
                && !content.isEmpty()
                && (content.charAt(0) == '\n' || content.charAt(0) == '\r');
    }

    /** HTML ignores the letter case of a name, and XML does not. */
    private String checkedKey(String name) {
        if (isLowerKebabCase(name)) {
            return name;
        } else if (!HTML_NAME.matcher(name).matches()) {
            throw new UsageException(
                    "html.attribute-name",
                    "[_1] is not an attribute name: a name is not empty and has no space, control character, quote,"
                            + " <, >, / or =.",
                    name);
        }
        if (html.isXml() && !XML_NAME.matcher(name).matches()) {
            throw new UsageException(
                    "html.attribute-name",
                    "XHTML cannot hold the attribute name [_1]. Use a spelling that is an XML name, or the content type"
                            + " text/html.",
                    name);
        }
        return html.isXml() ? name : name.toLowerCase(Locale.ROOT);
    }

    /** A fast path for nearly all names: compiling a form sets thousands, and a loop is far cheaper than a regex. */
    private static boolean isLowerKebabCase(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if ((c < 'a' || c > 'z') && (c != '-' || i == 0)) {
                return false;
            }
        }
        return !name.isEmpty();
    }
}

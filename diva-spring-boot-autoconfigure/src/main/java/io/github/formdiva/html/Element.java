package io.github.formdiva.html;

import io.github.formdiva.error.UsageException;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An element being built; {@link #toString()} gives its markup. It is mutable and not thread-safe. A call that would
 * give broken markup, such as content for a void element, throws {@link UsageException}.
 */
public final class Element {

    private static final Pattern TAG_OPENING = Pattern.compile("<[a-zA-Z/!?]");

    private final Html html;
    private final String tagName;
    private final ElementKind kind;
    private final Attributes attributes;
    private final StringBuilder content = new StringBuilder();

    Element(Html html, String tagName) {
        this.html = html;
        this.tagName = tagName;
        this.kind = ElementKind.of(tagName);
        this.attributes = new Attributes(html);
    }

    /** Sets an attribute, replacing an earlier value in its place. Null removes it. */
    public Element attr(String name, @Nullable String value) {
        if (value == null) {
            attributes.remove(name);
        } else {
            attributes.set(name, value);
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
            attributes.set(name, null);
        } else {
            attributes.remove(name);
        }
        return this;
    }

    /** Adds those of the space-separated classes that the element lacks. Null or blank adds nothing. */
    public Element addClass(@Nullable String classes) {
        if (classes == null || classes.isBlank()) {
            return this;
        }
        String present = attributes.get("class");
        String all = present == null ? classes : present + " " + classes;
        Set<String> distinct = new LinkedHashSet<>();
        for (StringTokenizer names = new StringTokenizer(all); names.hasMoreTokens(); ) {
            distinct.add(names.nextToken());
        }
        return attr("class", String.join(" ", distinct));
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

    /** The start tag without its closing, so that a caller can write more attributes. */
    public String openStartTag() {
        StringBuilder out = new StringBuilder("<").append(tagName);
        attributes.writeTo(out);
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
}

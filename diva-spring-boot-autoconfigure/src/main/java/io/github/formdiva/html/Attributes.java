package io.github.formdiva.html;

import io.github.formdiva.error.UsageException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The attributes of one element, in the order in which they were first set. */
final class Attributes {

    private static final Pattern HTML_NAME =
            Pattern.compile("[^\\p{Cc}\\p{Cs}\\p{Z}\\p{IsNoncharacter_Code_Point}\"'<>/=]+");

    // NameStartChar and NameChar of XML 1.0 without the colon, which may only stand between a prefix and a name.
    private static final String XML_START = "A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF"
            + "\\u200C\\u200D\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD"
            + "\\x{10000}-\\x{EFFFF}";
    private static final String XML_PART =
            "[" + XML_START + "][" + XML_START + "0-9.\\-\\xB7\\u0300-\\u036F\\u203F\\u2040]*";
    private static final Pattern XML_NAME = Pattern.compile(XML_PART + "(?::" + XML_PART + ")?");

    /** The value is null for a flag. */
    private record Attribute(String name, @Nullable String value) {}

    private final Html html;
    private final Map<String, Attribute> byKey = new LinkedHashMap<>();

    Attributes(Html html) {
        this.html = html;
    }

    /** Nearly every name is, and a form's startup sets thousands: a loop is far cheaper than a pattern. */
    private static boolean isPlain(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if ((c < 'a' || c > 'z') && (c != '-' || i == 0)) {
                return false;
            }
        }
        return !name.isEmpty();
    }

    @Nullable
    String get(String name) {
        Attribute attribute = byKey.get(checkedKey(name));
        return attribute == null ? null : attribute.value();
    }

    void set(String name, @Nullable String value) {
        byKey.put(checkedKey(name), new Attribute(name, value));
    }

    void remove(String name) {
        byKey.remove(checkedKey(name));
    }

    void writeTo(StringBuilder out) {
        for (Attribute attribute : byKey.values()) {
            out.append(' ').append(attribute.name());
            String value = attribute.value() == null && html.isXml() ? attribute.name() : attribute.value();
            if (value != null) {
                out.append("=\"").append(html.escapeText(value)).append('"');
            }
        }
    }

    /** HTML ignores the letter case of a name, and XML does not. */
    private String checkedKey(String name) {
        if (isPlain(name)) {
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
}

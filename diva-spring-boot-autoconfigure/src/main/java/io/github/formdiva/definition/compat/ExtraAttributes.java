package io.github.formdiva.definition.compat;

import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Keys;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.definition.Node;
import io.github.formdiva.definition.Nodes;
import io.github.formdiva.definition.Place;
import io.github.formdiva.definition.Spelling;
import io.github.formdiva.error.UsageException;
import io.github.formdiva.html.Html;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.HtmlUtils;

/** Parses {@code extra}, which is the inside of a start tag, and {@code attributes}, into one map. */
public final class ExtraAttributes {

    /** Attributes that act as the key of the same name. */
    private static final Set<Key> ACTING = EnumSet.of(
            Key.TYPE,
            Key.ID,
            Key.PLACEHOLDER,
            Key.REQUIRED,
            Key.DISABLED,
            Key.READONLY,
            Key.MULTIPLE,
            Key.MIN,
            Key.MAX,
            Key.STEP,
            Key.MINLENGTH,
            Key.MAXLENGTH,
            Key.PATTERN,
            Key.ACCEPT);

    private static final Set<String> BOOLEAN =
            Set.of("required", "disabled", "readonly", "multiple", "checked", "autofocus", "formnovalidate", "inert");

    /** The value of an attribute that has none, such as {@code autofocus}, is the empty string. */
    private final Map<String, String> attributes = new LinkedHashMap<>();

    private final Map<Key, String> asKeys = new EnumMap<>(Key.class);
    private final Mistakes.Reporter report;

    private ExtraAttributes(Mistakes.Reporter report) {
        this.report = report;
    }

    public static ExtraAttributes of(Keys keys, Mistakes.Reporter report) {
        ExtraAttributes extra = new ExtraAttributes(report);
        Node markup = keys.node(Key.EXTRA);
        if (markup != null) {
            extra.parse(Objects.requireNonNullElse(Nodes.text(markup), ""), markup.place());
        }
        for (Node.Entry entry : keys.entries(Key.ATTRIBUTES)) {
            String value = String.join(" ", Nodes.texts(entry.value()));
            if (!BOOLEAN.contains(entry.key().toLowerCase(Locale.ROOT))) {
                extra.add(entry.key(), value, entry.place());
            } else if (!Boolean.FALSE.equals(Spelling.parseBoolean(value))) {
                extra.add(entry.key(), "", entry.place());
            }
        }
        return extra;
    }

    /** Every attribute that the author wrote, those that act as keys included. */
    public Map<String, String> attributes() {
        return attributes;
    }

    public Map<Key, String> asKeys() {
        return asKeys;
    }

    /** The default that the attributes give: a checkbox's {@code value} says what it posts, not that it is ticked. */
    public Map<Key, String> asDefault(boolean isBox, boolean isGroup) {
        String text = isBox ? (attributes.containsKey("checked") ? "true" : null) : attributes.get("value");
        return text == null || isGroup ? Map.of() : Map.of(Key.DEFAULT, text);
    }

    /** Whether the attribute is written from its key, and so not as the author typed it. */
    public static boolean actsAsKey(String attribute) {
        return attribute.equals("value") || attribute.equals("checked") || keyOf(attribute) != null;
    }

    public static boolean isBoolean(String attribute) {
        return BOOLEAN.contains(attribute);
    }

    private static @Nullable Key keyOf(String attribute) {

        Key key = Key.find(attribute, Key.In.FIELD);
        return key != null && ACTING.contains(key) && key.word().equals(attribute) ? key : null;
    }

    private void parse(String markup, Place place) {
        int at = skipSpace(markup, 0);
        while (at < markup.length()) {
            int nameEnd = scan(markup, at + 1, '=');
            String name = markup.substring(at, nameEnd);
            String value = "";
            at = skipSpace(markup, nameEnd);
            if (at < markup.length() && markup.charAt(at) == '=') {
                int start = skipSpace(markup, at + 1);
                char quote = start < markup.length() ? markup.charAt(start) : ' ';
                boolean quoted = quote == '"' || quote == '\'';
                int end = quoted ? markup.indexOf(quote, start + 1) : scan(markup, start, ' ');
                if (end < 0) {
                    String problem = "In 'extra', the value of '" + name + "' has no closing quote.";
                    report.add(place, problem, "Add " + quote + " at its end.");
                    return;
                }
                value = markup.substring(quoted ? start + 1 : start, end);
                at = skipSpace(markup, quoted ? end + 1 : end);
            }
            add(name, HtmlUtils.htmlUnescape(value.replace("&apos;", "&#39;")), place);
        }
    }

    private static int skipSpace(String markup, int from) {
        int at = from;
        while (at < markup.length() && Character.isWhitespace(markup.charAt(at))) {
            at++;
        }
        return at;
    }

    private static int scan(String markup, int from, char stop) {
        int at = from;
        while (at < markup.length() && markup.charAt(at) != stop && !Character.isWhitespace(markup.charAt(at))) {
            at++;
        }
        return at;
    }

    /** The tag builder decides, as it will have to write the attribute. */
    private static boolean isAttributeName(String name) {
        try {
            Html.HTML.element("input").flag(name, true);
            return true;
        } catch (UsageException e) {
            return false;
        }
    }

    private void add(String typed, String value, Place place) {
        String name = typed.toLowerCase(Locale.ROOT);
        if (!isAttributeName(name)) {
            String problem = "'" + typed + "' is not an attribute name.";
            report.add(place, problem, "Write attributes as name=\"value\", with spaces between them.");
        } else if (name.equals("name")) {
            report.add(
                    place, "The attribute 'name' cannot be replaced.", "Use the field's 'name' key, or withPrefix().");
        } else if (name.equals("class")) {
            attributes.merge(name, value, (first, second) -> first + " " + second);
        } else {
            attributes.put(name, value);
            act(name, value, place);
        }
    }

    private void act(String name, String value, Place place) {
        Key key = keyOf(name);
        if (key == null) {
            return;
        }
        String text = BOOLEAN.contains(name) ? "true" : value;
        String wanted = Nodes.expectedShape(new Node.Scalar(text, place), key.shape());
        if (wanted == null) {
            asKeys.put(key, text);
        } else {
            report.add(place, "The attribute '" + name + "' cannot be '" + value + "'.", "Write " + wanted + ".");
        }
    }
}

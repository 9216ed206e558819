package io.github.formdiva.widget;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.formdiva.Widget;
import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriUtils;

/** A URL that is safe to link: http, https, mailto, tel or relative. */
public final class Url {

    // Browsers drop control characters and read a backslash as a slash, so either can disguise a scheme or a host.
    private static final Pattern DISGUISED = Pattern.compile("[\\p{Cc}\\p{Cs}\\\\]");
    private static final Pattern HAS_SCHEME = Pattern.compile("[^/?#:]*+:");
    private static final Pattern ALLOWED_SCHEME = Pattern.compile("(?i)https?://[^/?#\\s]|mailto:.|tel:.");
    private static final Pattern UNENCODED = Pattern.compile("[\\p{Z}\"<>^`{|}]|%(?!\\p{XDigit}{2})");

    private final String text;

    private Url(String text) {
        this.text = text;
    }

    /** Null for a text that must not be linked. */
    public static @Nullable Url of(String typed) {
        String text = typed.strip();
        if (text.isEmpty()
                || DISGUISED.matcher(text).find()
                || (HAS_SCHEME.matcher(text).lookingAt()
                        && !ALLOWED_SCHEME.matcher(text).lookingAt())) {
            return null;
        }
        return new Url(UNENCODED.matcher(text).replaceAll(found -> UriUtils.encode(found.group(), UTF_8)));
    }

    /** A URL in the definition, where a bad one is a mistake. */
    public static Url declared(Widget.Field field, String key, String typed) {
        Url url = of(typed);
        if (url == null) {
            throw refusal(field, key, typed);
        }
        return url;
    }

    public static RuntimeException refusal(Widget.Field field, String key, String typed) {
        return field.mistake(
                key,
                "The URL '" + typed + "' is not allowed.",
                "Write an http, https, mailto, tel or relative URL, without backslashes or control characters.");
    }

    /** The attribute's value in an application at this context path. */
    public String under(String contextPath) {
        return text.startsWith("/") && !text.startsWith("//") ? contextPath + text : text;
    }

    /** Markup: the text, as a link when there is a URL. */
    public static String link(Html html, @Nullable Url url, String text, String contextPath) {
        if (url == null || text.isBlank()) {
            return html.escapeText(text);
        }
        Element link = html.element("a").attr("href", url.under(contextPath));
        return link.text(text).toString();
    }
}

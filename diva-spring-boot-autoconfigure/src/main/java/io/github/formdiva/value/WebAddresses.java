package io.github.formdiva.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriUtils;

/** Web addresses as the URL standard reads them, which takes more than {@link URI} does, and is stricter on hosts. */
public final class WebAddresses {

    private static final Set<String> WITH_HOST = Set.of("http", "https", "ftp", "ws", "wss");
    private static final Set<String> SCRIPTS = Set.of("javascript", "vbscript", "data");
    private static final int MAX_PORT = 65_535;

    private static final Pattern PORT_AND_PATH = Pattern.compile("\\d++(?:[/?#].*+)?");
    private static final Pattern DRIVE = Pattern.compile("[a-zA-Z][:|]");

    /** What the standard encodes, and the few more that {@link URI} refuses. */
    private static final String UNSAFE = "[^!-~]++|[\"<>\\\\^`{|}#]|%(?!\\p{XDigit}{2})";

    private static final Pattern UNSAFE_IN_QUERY = Pattern.compile(UNSAFE);
    private static final Pattern UNSAFE_IN_PATH = Pattern.compile(UNSAFE + "|[\\[\\]]");
    private static final Pattern UNSAFE_IN_USER = Pattern.compile(UNSAFE + "|[\\[\\]@]");

    private WebAddresses() {}

    /** The pieces as typed. {@code user} ends with its at sign, and {@code port} starts with its colon. */
    private record Parts(
            String scheme, String user, @Nullable String host, String port, String rest) {}

    /** An absolute URL that is no script. */
    public static boolean isUrl(String text) {
        Parts url = text.indexOf('\n') < 0 ? split(text) : null;
        return url != null && !url.scheme.isEmpty() && !SCRIPTS.contains(url.scheme.toLowerCase(Locale.ROOT));
    }

    /** The address, which may be relative, with what a URI cannot hold encoded. Escapes that it has already stay. */
    public static URI toUri(String text) {
        Parts url = split(text);
        if (url == null) {
            throw new InvalidInputException("url");
        }
        StringBuilder uri = new StringBuilder(url.scheme.isEmpty() ? "" : url.scheme + ":");
        if (url.host != null) {
            uri.append("//");
            if (!url.user.isEmpty()) {
                uri.append(encode(url.user.substring(0, url.user.length() - 1), UNSAFE_IN_USER))
                        .append('@');
            }
            String host = isSpecial(url.scheme) ? Hosts.toAscii(url.host) : url.host;
            uri.append(encode(host, UNSAFE_IN_QUERY)).append(url.port);
        }
        int fragment = find(url.rest, 0, "#");
        int query = find(url.rest, 0, "?#");
        String path = url.rest.substring(0, query);
        boolean isOpaque = !url.scheme.isEmpty() && url.host == null && !path.startsWith("/");
        uri.append(encode(
                isSpecial(url.scheme) ? path.replace('\\', '/') : path, isOpaque ? UNSAFE_IN_QUERY : UNSAFE_IN_PATH));
        uri.append(encode(url.rest.substring(query, fragment), UNSAFE_IN_QUERY));
        if (fragment < url.rest.length()) {
            uri.append('#').append(encode(url.rest.substring(fragment + 1), UNSAFE_IN_QUERY));
        }
        try {
            return new URI(uri.toString());
        } catch (URISyntaxException e) {
            throw new InvalidInputException("url");
        }
    }

    /** Null when the host or the port is wrong. */
    private static @Nullable Parts split(String typed) {
        String text = typed.trim().replace("\t", "");
        String scheme = schemeOf(text);
        String name = scheme.toLowerCase(Locale.ROOT);
        int start = scheme.isEmpty() ? 0 : scheme.length() + 1;
        boolean needsHost = WITH_HOST.contains(name);
        boolean isFile = name.equals("file");
        if (needsHost) {
            while (start < text.length() && (text.charAt(start) == '/' || text.charAt(start) == '\\')) {
                start++;
            }
        } else if ((isFile ? text.replace('\\', '/') : text).startsWith("//", start)) {
            start += 2;
        } else {
            // The standard reads example.com:8080 as a scheme and a path, which nobody means.
            String rest = text.substring(start);
            boolean isHost = name.indexOf('.') >= 0 || name.equals("localhost");
            return isHost && PORT_AND_PATH.matcher(rest).matches() ? null : new Parts(scheme, "", null, "", rest);
        }
        int end = find(text, start, needsHost || isFile ? "/?#\\" : "/?#");
        if (isFile && DRIVE.matcher(text).region(start, end).matches()) {
            return new Parts(scheme, "", "", "", "/" + text.substring(start));
        }
        int hostStart = Math.max(start, text.lastIndexOf('@', end - 1) + 1);
        int colon = text.lastIndexOf(':', end - 1);
        int hostEnd = colon < hostStart || text.charAt(end - 1) == ']' ? end : colon;
        String host = text.substring(hostStart, hostEnd);
        boolean isHostAlone = host.length() == end - start;
        boolean isValid = host.isEmpty()
                ? isHostAlone && !needsHost
                : (isHostAlone || !isFile)
                        && Hosts.isValid(host, needsHost || isFile)
                        && isPort(text, hostEnd + 1, end);
        return isValid
                ? new Parts(
                        scheme,
                        text.substring(start, hostStart),
                        host,
                        text.substring(hostEnd, end),
                        text.substring(end))
                : null;
    }

    private static String schemeOf(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean isLetter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
            if (!isLetter && (i == 0 || "0123456789+-.".indexOf(c) < 0)) {
                return c == ':' ? text.substring(0, i) : "";
            }
        }
        return "";
    }

    private static boolean isSpecial(String scheme) {
        return WITH_HOST.contains(scheme.toLowerCase(Locale.ROOT)) || scheme.equalsIgnoreCase("file");
    }

    private static boolean isPort(String text, int from, int to) {
        int port = 0;
        for (int i = from; i < to && port <= MAX_PORT; i++) {
            int digit = WireText.digits(text, i, i + 1);
            port = digit < 0 ? Integer.MAX_VALUE : port * 10 + digit;
        }
        return port <= MAX_PORT;
    }

    /** The place of the first of these signs, or else the end. */
    private static int find(String text, int from, String signs) {
        int at = from;
        while (at < text.length() && signs.indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return at;
    }

    private static String encode(String text, Pattern unsafe) {
        return unsafe.matcher(text).replaceAll(found -> UriUtils.encode(found.group(), UTF_8));
    }
}

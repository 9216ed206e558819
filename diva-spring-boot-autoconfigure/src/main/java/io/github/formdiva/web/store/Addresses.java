package io.github.formdiva.web.store;

import io.github.formdiva.model.WireNames;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The address of a page, as the browser has it and without Diva's own parameters. */
final class Addresses {

    /** Browsers drop control characters and read a backslash as a slash, so either can disguise another host. */
    private static final Pattern SAFE = Pattern.compile("/(?!/)[!-~&&[^\\\\#]]{0,8000}");

    private static final Pattern DOT_SEGMENT = Pattern.compile("(?i)^[^?]*/(\\.|%2e){2}([/?;]|$)");
    private static final Pattern SESSION_ID = Pattern.compile("(?i);jsessionid=[^/]*");

    private Addresses() {}

    static String of(HttpServletRequest request) {
        boolean isForwarded = request.getAttribute(RequestDispatcher.FORWARD_REQUEST_URI) != null;
        String uri = isForwarded
                ? (String) request.getAttribute(RequestDispatcher.FORWARD_REQUEST_URI)
                : request.getRequestURI();
        String query = isForwarded
                ? (String) request.getAttribute(RequestDispatcher.FORWARD_QUERY_STRING)
                : request.getQueryString();
        // Two slashes at the start would name a host.
        String path = SESSION_ID.matcher(uri).replaceAll("").replaceFirst("^[/\\\\]*", "/");
        String own = Stream.of(Objects.requireNonNullElse(query, "").split("&", -1))
                .filter(pair ->
                        !pair.isEmpty() && !pair.startsWith(WireNames.ACTION + "_") && !pair.startsWith("_csrf="))
                .collect(Collectors.joining("&"));
        return own.isEmpty() ? path : path + "?" + own;
    }

    static boolean isWithinApplication(String address, HttpServletRequest request) {
        return SAFE.matcher(address).matches()
                && !DOT_SEGMENT.matcher(address).find()
                && (address.replace('?', '/') + "/").startsWith(request.getContextPath() + "/");
    }
}

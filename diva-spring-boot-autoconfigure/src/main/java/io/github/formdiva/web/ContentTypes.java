package io.github.formdiva.web;

import io.github.formdiva.html.Html;
import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.util.ConcurrentLruCache;

/** Internal: picks HTML or XHTML for a request. */
public final class ContentTypes {

    private static final int MAX_HEADERS = 100;

    private final Html configured;
    private final boolean negotiates;
    private final ConcurrentLruCache<String, Html> byAcceptHeader =
            new ConcurrentLruCache<>(MAX_HEADERS, this::preferred);

    public ContentTypes(Html configured, boolean negotiates) {
        this.configured = configured;
        this.negotiates = negotiates;
    }

    /** Whether a page may need another content type than {@code text/html}. */
    public boolean mayBeXml() {
        return negotiates || configured.isXml();
    }

    /** Also makes the response follow. Null stands for the configured type. */
    @Nullable
    Html choose(HttpServletRequest request) {
        if (!mayBeXml()) {
            return null;
        }
        String accept = negotiates ? request.getHeader(HttpHeaders.ACCEPT) : null;
        Html chosen = accept == null ? configured : byAcceptHeader.get(accept);
        ContentTypeFilter.follow(request, chosen, negotiates);
        return chosen.isXml() == configured.isXml() ? null : chosen;
    }

    private Html preferred(String accept) {
        int order = AcceptHeader.parse(accept).compare(MediaType.TEXT_HTML, MediaType.APPLICATION_XHTML_XML);
        if (order == 0) {
            return configured;
        }
        return order > 0 ? Html.HTML : Html.XHTML;
    }
}

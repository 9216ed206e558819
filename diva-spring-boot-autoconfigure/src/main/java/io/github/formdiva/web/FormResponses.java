package io.github.formdiva.web;

import io.github.formdiva.model.ShownForm;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.HttpHeaders;

/** Gives a response the status and headers that its form needs in the browser. */
final class FormResponses {

    /** Spring Security's value, since it writes none where there is one. */
    private static final String NO_STORE = "no-cache, no-store, max-age=0, must-revalidate";

    private static final int UNPROCESSABLE = 422;

    private FormResponses() {}

    static void adjust(ShownForm shown, HttpServletRequest request, HttpServletResponse response) {
        boolean isGet = "GET".equals(request.getMethod());
        // Firefox restores old typing into any other page, by the controls' positions, after Back and after a reload.
        if (shown.isStamped() && isGet && !response.containsHeader(HttpHeaders.CACHE_CONTROL)) {
            response.setHeader(HttpHeaders.CACHE_CONTROL, NO_STORE);
        }
        // Turbo drops a 200 that answers a post, while htmx 2 drops a 422.
        if (shown.isUnsaved() && !isGet && isTurbo(request) && response.getStatus() == HttpServletResponse.SC_OK) {
            response.setStatus(UNPROCESSABLE);
        }
    }

    private static boolean isTurbo(HttpServletRequest request) {
        String accept = request.getHeader(HttpHeaders.ACCEPT);
        return request.getHeader("X-Turbo-Request-Id") != null
                || (accept != null && accept.contains("text/vnd.turbo-stream.html"));
    }
}

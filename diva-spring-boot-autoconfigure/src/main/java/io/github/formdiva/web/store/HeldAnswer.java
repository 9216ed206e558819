package io.github.formdiva.web.store;

import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.ContentCachingResponseWrapper;

/** A response's body, kept from the client until the store is written. */
final class HeldAnswer extends ContentCachingResponseWrapper {

    private final ServletResponseWrapper outer;

    private HeldAnswer(ServletResponseWrapper outer) {
        super((HttpServletResponse) outer.getResponse());
        this.outer = outer;
    }

    /** It goes inside a wrapper that the handler already has. Null without one, as in a test without filters. */
    static @Nullable HeldAnswer of(@Nullable HttpServletResponse response) {
        if (response instanceof ServletResponseWrapper outer && !response.isCommitted()) {
            HeldAnswer held = new HeldAnswer(outer);
            outer.setResponse(held);
            return held;
        }
        return null;
    }

    /** A forward, as to a JSP, starts with this. Tomcat takes no more output after it, so its body cannot wait. */
    @Override
    public void resetBuffer() {
        super.resetBuffer();
        drop();
    }

    void send() throws IOException {
        drop();
        copyBodyToResponse();
    }

    void drop() {
        outer.setResponse(getResponse());
    }
}

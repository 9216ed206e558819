package io.github.formdiva.sample.habits;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.util.ContentCachingResponseWrapper;

/**
 * Records the requests for {@link TripPages}, and holds one back. A driver cannot reach a page that is being left, so
 * the page itself can wait for that request at {@code /line/arrived}, and let it go at {@code /line/release}.
 */
@Component
class SlowLine extends OncePerRequestFilter {

    /** The action of each post, or {@code save}. */
    final List<String> posts = new CopyOnWriteArrayList<>();

    final List<String> queries = new CopyOnWriteArrayList<>();

    private final AtomicBoolean holdsNext = new AtomicBoolean();
    private final AtomicBoolean holdsAnswer = new AtomicBoolean();
    private volatile CompletableFuture<Void> arrived = new CompletableFuture<>();

    /** Whether the request is then handled, or else fails. */
    private volatile CompletableFuture<Boolean> released = new CompletableFuture<>();

    void reset() {
        release();
        holdsNext.set(false);
        holdsAnswer.set(false);
        posts.clear();
        queries.clear();
    }

    void holdNextPost() {
        arrived = new CompletableFuture<>();
        released = new CompletableFuture<>();
        holdsNext.set(true);
    }

    /** The next post is handled at once, but its redirect is held back. */
    void holdNextAnswer() {
        released = new CompletableFuture<>();
        holdsAnswer.set(true);
    }

    void releaseAndHoldNextPost() {
        CompletableFuture<Boolean> held = released;
        holdNextPost();
        held.complete(true);
    }

    void awaitPost() {
        arrived.orTimeout(30, TimeUnit.SECONDS).join();
    }

    void release() {
        released.complete(true);
    }

    void fail() {
        released.complete(false);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String path = request.getServletPath();
        if (path.equals("/line/arrived")) {
            awaitPost();
        } else if (path.equals("/line/release")) {
            release();
        } else if (request.getMethod().equals("POST") && holdsAnswer.getAndSet(false) && passes(request)) {
            chain.doFilter(request, new ContentCachingResponseWrapper(response) {
                @Override
                public void sendRedirect(String location) {
                    setStatus(SC_FOUND);
                    setHeader("Location", location);
                }
            });
            released.orTimeout(60, TimeUnit.SECONDS).join();
        } else if (!path.startsWith("/trips/") || passes(request)) {
            chain.doFilter(request, response);
        } else {
            response.setStatus(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
        }
    }

    private boolean passes(HttpServletRequest request) {
        if (request.getQueryString() != null) {
            queries.add(request.getQueryString());
        }
        if (!request.getMethod().equals("POST")) {
            return true;
        }
        posts.add(Objects.requireNonNullElse(request.getParameter("_diva"), "save"));
        if (!holdsNext.getAndSet(false)) {
            return true;
        }
        CompletableFuture<Boolean> own = released;
        arrived.complete(null);
        return own.orTimeout(60, TimeUnit.SECONDS).join();
    }
}

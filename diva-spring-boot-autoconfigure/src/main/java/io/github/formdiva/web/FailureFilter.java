package io.github.formdiva.web;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Internal: answers the failures that no exception resolver gets. They arise in a view, or in another filter: Spring
 * Security's is the first to ask for a parameter, and so the first to meet a post that was cut short.
 */
public final class FailureFilter implements Filter {

    private static final String RESPONSE = FailureFilter.class.getName();

    private final Supplier<FailureAnswers> answers;

    /** Filters are created before most beans, so the answers are fetched late. */
    public FailureFilter(Supplier<FailureAnswers> answers) {
        this.answers = answers;
    }

    /** Says what a bare error status in this request will stand for. With null, the status passes as it is. */
    static void expect(HttpServletRequest request, @Nullable Failure failure) {
        if (request.getAttribute(RESPONSE) instanceof Explaining response) {
            response.isExplained = failure == null;
            response.expected = failure;
        }
    }

    @Override
    public void doFilter(ServletRequest servletRequest, ServletResponse servletResponse, FilterChain chain)
            throws IOException, ServletException {
        HttpServletRequest request = (HttpServletRequest) servletRequest;
        HttpServletResponse response = (HttpServletResponse) servletResponse;
        if (request.getDispatcherType() == DispatcherType.ERROR) {
            chain.doFilter(Cut.wasReported(request) ? new WithoutParameters(request) : request, response);
            return;
        }
        Explaining explaining = new Explaining(request, response);
        request.setAttribute(RESPONSE, explaining);
        try {
            chain.doFilter(request, explaining);
        } catch (ServletException | RuntimeException e) {
            Failure failure = response.isCommitted() ? null : Failure.of(e, request);
            if (failure == null) {
                throw e;
            }
            answers.get().send(failure, request, response);
        }
    }

    /** Puts the cause into an error that Spring sends as a bare status. */
    private final class Explaining extends HttpServletResponseWrapper {

        private final HttpServletRequest request;
        private @Nullable Failure expected;
        private boolean isExplained;

        Explaining(HttpServletRequest request, HttpServletResponse response) {
            super(response);
            this.request = request;
        }

        @Override
        public void sendError(int status) throws IOException {
            if (!explain(status)) {
                super.sendError(status);
            }
        }

        @Override
        public void sendError(int status, @Nullable String message) throws IOException {
            if (!explain(status)) {
                super.sendError(status, message);
            }
        }

        private boolean explain(int status) throws IOException {
            Failure failure = isExplained || isCommitted() ? null : causeOf(status);
            if (failure != null) {
                answers.get().send(failure, request, this);
                flushBuffer();
            }
            return failure != null;
        }

        private @Nullable Failure causeOf(int status) {
            if (expected != null && expected.status().value() == status) {
                return expected;
            }
            Cut cut = switch (status) {
                // On Tomcat 10.1, a post that is cut short loses its CSRF token or a required parameter.
                case SC_FORBIDDEN, SC_BAD_REQUEST -> Cut.notedOn(request);
                case SC_REQUEST_ENTITY_TOO_LARGE -> Cut.ofParts(request);
                default -> null;
            };
            return cut != null && cut.isLimit() ? Failure.of(cut, request) : null;
        }
    }
}

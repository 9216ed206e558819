package io.github.formdiva.web.failure;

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
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MaxUploadSizeExceededException;

/**
 * Internal: handles the failures that never reach an exception resolver. They arise in a view, or in another filter:
 * Spring Security's is the first to read a parameter, and so the first to fail on a truncated request.
 *
 * @param responder looked up lazily, since filters are created before most beans
 */
public record FailureFilter(Supplier<FailureResponder> responder, DivaHandlers handlers) implements Filter {

    private static final String RESPONSE_ATTRIBUTE = FailureFilter.class.getName();
    private static final @Nullable String SPRINGS_REFUSAL =
            new MaxUploadSizeExceededException(-1).getBody().getDetail();

    /** Sets the failure to send if {@code sendError} is called with its status. With null, the call passes through. */
    static void expect(HttpServletRequest request, @Nullable Failure failure) {
        if (request.getAttribute(RESPONSE_ATTRIBUTE) instanceof InterceptingResponse response) {
            response.passThrough = failure == null;
            response.expected = failure;
        }
    }

    @Override
    public void doFilter(ServletRequest servletRequest, ServletResponse servletResponse, FilterChain chain)
            throws IOException, ServletException {
        HttpServletRequest request = (HttpServletRequest) servletRequest;
        HttpServletResponse response = (HttpServletResponse) servletResponse;
        if (request.getDispatcherType() == DispatcherType.ERROR) {
            chain.doFilter(Truncation.isMarked(request) ? new ParameterlessRequest(request) : request, response);
            return;
        }
        InterceptingResponse intercepting = new InterceptingResponse(request, response);
        request.setAttribute(RESPONSE_ATTRIBUTE, intercepting);
        try {
            chain.doFilter(request, intercepting);
        } catch (ServletException | RuntimeException e) {
            Failure failure = response.isCommitted() ? null : Failure.of(e, request, handlers);
            if (failure == null) {
                throw e;
            }
            responder.get().send(failure, request, response);
        }
    }

    /** Intercepts {@code sendError}, to replace Spring's bare status with a response that names the cause. */
    private final class InterceptingResponse extends HttpServletResponseWrapper {

        private final HttpServletRequest request;
        private @Nullable Failure expected;
        private boolean passThrough;

        InterceptingResponse(HttpServletRequest request, HttpServletResponse response) {
            super(response);
            this.request = request;
        }

        @Override
        public void sendError(int status) throws IOException {
            if (!sendFailure(status, null)) {
                super.sendError(status);
            }
        }

        @Override
        public void sendError(int status, @Nullable String message) throws IOException {
            if (!sendFailure(status, message)) {
                super.sendError(status, message);
            }
        }

        private boolean sendFailure(int status, @Nullable String message) throws IOException {
            Failure failure = passThrough || isCommitted() ? null : causeOf(status, message);
            if (failure != null) {
                responder.get().send(failure, request, this);
                flushBuffer();
            }
            return failure != null;
        }

        private @Nullable Failure causeOf(int status, @Nullable String message) {
            if (expected != null && expected.status().value() == status) {
                return expected;
            }
            Truncation truncation = null;
            if (status == SC_FORBIDDEN || status == SC_BAD_REQUEST) {
                // On Tomcat 10.1, a truncated request loses its CSRF token or a required parameter.
                truncation = Truncation.fromRequestAttribute(request);
            } else if (status == SC_REQUEST_ENTITY_TOO_LARGE && Objects.equals(message, SPRINGS_REFUSAL)) {
                // Any other message is that of the application's own exception handler.
                truncation = Truncation.ofParts(request);
            }
            return truncation != null && (truncation.isLimit() || truncation.fault() != null) && handlers.serve(request)
                    ? Failure.of(truncation, request)
                    : null;
        }
    }
}

package io.github.formdiva.web;

import io.github.formdiva.error.DivaException;
import io.github.formdiva.error.FormAccessException;
import jakarta.servlet.http.HttpServletRequest;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/**
 * What a client may know about a failed request.
 *
 * @param code for programs
 * @param message the key of the text for people
 * @param limit the text's argument
 */
record Failure(HttpStatus status, String code, String message, String limit) {

    private static final Log LOG = LogFactory.getLog(FormHelper.class);

    static final Failure DENIED = own(HttpStatus.FORBIDDEN, "form.denied");
    private static final Failure CLOSED = own(HttpStatus.FORBIDDEN, "form.closed");
    private static final Failure NEEDS_BIND = own(HttpStatus.BAD_REQUEST, ModelAttributeGuard.NEEDS_BIND);
    private static final Failure INTERNAL = own(HttpStatus.INTERNAL_SERVER_ERROR, "internal");

    private static Failure own(HttpStatus status, String code) {
        return new Failure(status, code, "diva.page." + code, "");
    }

    /** Null for an exception that is none of Diva's business. What the client will not be told is logged. */
    static @Nullable Failure of(Throwable error, HttpServletRequest request) {
        for (Throwable cause : Causes.of(error)) {
            if (cause instanceof FormAccessException refusal) {
                return refusal.code().equals(CLOSED.code) ? CLOSED : DENIED;
            } else if (cause instanceof DivaException ours && ours.code().equals(NEEDS_BIND.code)) {
                LOG.warn(ours.getMessage());
                return NEEDS_BIND;
            } else if (cause instanceof DivaException) {
                LOG.error("A request to " + request.getRequestURI() + " failed", error);
                return INTERNAL;
            } else if (Cut.isThrownAs(cause)) {
                return of(Cut.of(cause), request);
            }
        }
        return null;
    }

    static Failure of(Cut cut, HttpServletRequest request) {
        cut.report(request);
        HttpStatus status = cut.isLimit() ? HttpStatus.valueOf(413) : HttpStatus.BAD_REQUEST;
        return new Failure(status, cut.code(), "diva.error." + cut.code(), cut.limit());
    }
}

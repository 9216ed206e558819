package io.github.formdiva.web.failure;

import io.github.formdiva.error.DivaException;
import io.github.formdiva.error.FormAccessException;
import io.github.formdiva.web.FormHelper;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/**
 * The details of a failed request that are safe to send to the client.
 *
 * @param code the machine-readable error code
 * @param messageKey the key of the message for users
 * @param limit the message's argument
 */
record Failure(HttpStatus status, String code, String messageKey, String limit) {

    private static final Log LOG = LogFactory.getLog(FormHelper.class);

    static final Failure DENIED = create(HttpStatus.FORBIDDEN, "form.denied");
    private static final Failure CLOSED = create(HttpStatus.FORBIDDEN, "form.closed");
    private static final Failure NEEDS_BIND = create(HttpStatus.BAD_REQUEST, ModelAttributeGuard.NEEDS_BIND);
    private static final Failure INTERNAL = create(HttpStatus.INTERNAL_SERVER_ERROR, "internal");

    static Failure create(HttpStatus status, String code) {
        return new Failure(status, code, "diva.page." + code, "");
    }

    /** Null for an exception that Diva does not handle. Details that the client does not get are logged. */
    static @Nullable Failure of(Throwable error, HttpServletRequest request, DivaHandlers handlers) {
        for (Throwable cause : causes(error)) {
            if (cause instanceof FormAccessException denial) {
                return denial.code().equals(CLOSED.code) ? CLOSED : DENIED;
            } else if (cause instanceof DivaException diva && diva.code().equals(NEEDS_BIND.code)) {
                LOG.warn(diva.getMessage());
                return NEEDS_BIND;
            } else if (cause instanceof DivaException) {
                LOG.error("A request to " + request.getRequestURI() + " failed", error);
                return INTERNAL;
            } else if (Truncation.isCausedBy(cause) && handlers.serve(request)) {
                return of(Truncation.of(cause), request);
            }
        }
        return null;
    }

    static Failure of(Truncation truncation, HttpServletRequest request) {
        truncation.report(request);
        if (truncation.fault() != null) {
            LOG.error(
                    "A request to " + request.getRequestURI() + " failed. " + Truncation.FOLDER_ADVICE,
                    truncation.fault());
            return INTERNAL;
        }
        HttpStatus status = truncation.isLimit() ? HttpStatus.valueOf(413) : HttpStatus.BAD_REQUEST;
        return new Failure(status, truncation.code(), "diva.error." + truncation.code(), truncation.limit());
    }

    /** The exception itself, then its causes, each once. */
    static List<Throwable> causes(Throwable error) {
        List<Throwable> causes = new ArrayList<>();
        for (Throwable cause = error; cause != null && !causes.contains(cause); cause = cause.getCause()) {
            causes.add(cause);
        }
        return causes;
    }
}

package io.github.formdiva.web.failure;

import io.github.formdiva.web.SecurityAdapter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/** Internal: handles Diva's exceptions, after the application's own exception handlers. */
public record FailureResolver(FailureResponder responder, SecurityAdapter security, DivaHandlers handlers)
        implements HandlerExceptionResolver, Ordered {

    @Override
    public int getOrder() {
        return Ordered.LOWEST_PRECEDENCE;
    }

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception error) {
        Failure failure = response.isCommitted() ? null : Failure.of(error, request, handlers);
        if (failure == null) {
            return null;
        } else if (failure.equals(Failure.DENIED)) {
            FailureFilter.expect(request, failure);
            security.deny().accept(request, error);
        }
        try {
            responder.send(failure, request, response);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new ModelAndView();
    }
}

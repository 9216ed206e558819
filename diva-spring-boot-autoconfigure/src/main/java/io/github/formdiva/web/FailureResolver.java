package io.github.formdiva.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/** Internal: answers Diva's exceptions, after the application's own handlers had their turn. */
public final class FailureResolver implements HandlerExceptionResolver, Ordered {

    private final FailureAnswers answers;
    private final Guard guard;

    public FailureResolver(FailureAnswers answers, Guard guard) {
        this.answers = answers;
        this.guard = guard;
    }

    @Override
    public int getOrder() {
        return Ordered.LOWEST_PRECEDENCE;
    }

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception error) {
        Failure failure = response.isCommitted() ? null : Failure.of(error, request);
        if (failure == null) {
            return null;
        } else if (failure.equals(Failure.DENIED)) {
            FailureFilter.expect(request, failure);
            guard.deny().accept(request, error);
        }
        try {
            answers.send(failure, request, response);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new ModelAndView();
    }
}

package io.github.formdiva.web.store;

import io.github.formdiva.bind.input.FormInput;
import io.github.formdiva.model.WireNames;
import io.github.formdiva.store.RequestStore;
import io.github.formdiva.store.Store;
import io.github.formdiva.web.RequestParameters;
import io.github.formdiva.web.SecurityAdapter;
import io.github.formdiva.web.failure.DivaHandlers;
import io.github.formdiva.web.failure.FailureResponder;
import io.github.formdiva.web.failure.Truncation;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.AsyncHandlerInterceptor;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.ModelAndView;

/**
 * Internal: claims tokens and loads drafts before a handler, and writes the store after it. It must come before the
 * interceptor of open-in-view, which holds a connection until it completes.
 */
public final class StoreInterceptor implements AsyncHandlerInterceptor {

    private static final String EXCHANGE = Exchange.class.getName();

    /** How many dispatches of this request are under way: a forward runs inside another. */
    private static final String DEPTH = StoreInterceptor.class.getName();

    /** The response as the handler has it, for a form that needs the store although its request did not show that. */
    private static final String RESPONSE = DEPTH + ".response";

    private final Store store;
    private final SecurityAdapter security;
    private final Function<HttpServletRequest, FormInput> parser;
    private final Collaborators mvc;
    private final Duration patience;

    /**
     * What only an application with Spring MVC has.
     *
     * @param mayResume whether one of the application's forms has {@code resume}
     */
    public record Collaborators(
            Supplier<DivaHandlers> handlers, Supplier<FailureResponder> pages, Supplier<Boolean> mayResume) {}

    /** The patience is how long a repeated post waits for the first. */
    public StoreInterceptor(
            Store store,
            SecurityAdapter security,
            Function<HttpServletRequest, FormInput> parser,
            Collaborators mvc,
            Duration patience) {
        this.store = store;
        this.security = security;
        this.parser = parser;
        this.mvc = mvc;
        this.patience = patience;
    }

    /** The store for a form that needs one. Without the interceptor, as in a standalone MockMvc, it is written last. */
    public RequestStore storeOf(ServletRequestAttributes current) {
        HttpServletRequest request = current.getRequest();
        if (request.getAttribute(EXCHANGE) instanceof Exchange known) {
            return known.store();
        }
        boolean isIntercepted = depth(request) > 0;
        Exchange exchange = start(request, isIntercepted ? (HttpServletResponse) request.getAttribute(RESPONSE) : null);
        if (!isIntercepted) {
            Runnable finish = () -> {
                exchange.handlerReturned(200);
                exchange.write(request.getAttribute(DispatcherServlet.EXCEPTION_ATTRIBUTE) != null);
            };
            current.registerDestructionCallback(EXCHANGE, finish, RequestAttributes.SCOPE_REQUEST);
        }
        return exchange.store();
    }

    private Exchange start(HttpServletRequest request, @Nullable HttpServletResponse response) {
        Exchange exchange = new Exchange(request, response, store, security, parser);
        request.setAttribute(EXCHANGE, exchange);
        return exchange;
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
            throws IOException, InterruptedException {
        if (request.getAttribute(EXCHANGE) == null && needsStore(request, handler)) {
            Exchange exchange = start(request, response);
            boolean goesOn = false;
            try {
                goesOn = prepare(exchange, request, response);
            } finally {
                if (!goesOn) {
                    request.removeAttribute(EXCHANGE);
                    exchange.write(true);
                }
            }
            if (!goesOn) {
                return false;
            }
        }
        request.setAttribute(RESPONSE, response);
        request.setAttribute(DEPTH, depth(request) + 1);
        return true;
    }

    /** Asking for a parameter consumes the body, so the handlers that do not use Diva are left alone. */
    private boolean needsStore(HttpServletRequest request, Object handler) {
        if (request.getDispatcherType() == DispatcherType.ERROR
                || !mvc.handlers.get().include(handler)) {
            return false;
        }
        if (request.getMethod().equals("GET")) {
            return mvc.mayResume.get()
                    || String.valueOf(request.getQueryString()).contains(WireNames.RUN);
        }
        try {
            return request.getParameterMap().keySet().stream().anyMatch(StoreInterceptor::namesAnEntry)
                    || RequestParameters.isMultipart(request);
        } catch (RuntimeException refused) {
            Truncation.remember(request, refused);
            // The container would not read it. That is for bind to report, but the address may still name a run.
            return String.valueOf(request.getQueryString()).contains(WireNames.RUN);
        }
    }

    private static boolean namesAnEntry(String parameter) {
        return parameter.startsWith(WireNames.ACTION + "_") || parameter.endsWith("-" + WireNames.AGAIN);
    }

    private boolean prepare(Exchange exchange, HttpServletRequest request, HttpServletResponse response)
            throws IOException, InterruptedException {
        Once once = Once.claim(exchange, store, patience);
        exchange.setOnce(once);
        if (once != null && once.answersRepeat(request, response, mvc.pages.get())) {
            return false;
        } else if (once != null && once.hasNoRoom()) {
            exchange.store().setBusy();
        }
        exchange.store().readAhead(mvc.mayResume.get());
        return true;
    }

    @Override
    public void postHandle(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView view) {
        if (request.getAttribute(EXCHANGE) instanceof Exchange exchange) {
            int status =
                    view != null && view.getStatus() != null ? view.getStatus().value() : response.getStatus();
            if (exchange.handlerReturned(status) && view != null) {
                view.clear();
            }
        }
    }

    @Override
    public void afterConcurrentHandlingStarted(
            HttpServletRequest request, HttpServletResponse response, Object handler) {
        request.setAttribute(DEPTH, depth(request) - 1);
    }

    @Override
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception failure)
            throws IOException {
        request.setAttribute(DEPTH, depth(request) - 1);
        if (depth(request) > 0 || !(request.getAttribute(EXCHANGE) instanceof Exchange exchange)) {
            return;
        }
        request.removeAttribute(EXCHANGE);
        boolean isKept = exchange.write(failure != null);
        if (failure != null) {
            exchange.dropAnswer();
        } else if (isKept || response.isCommitted()) {
            exchange.answer(response);
        } else {
            exchange.dropAnswer();
            mvc.pages.get().sendNotice(HttpStatus.SERVICE_UNAVAILABLE, "form.unkept", request, response);
        }
    }

    private static int depth(HttpServletRequest request) {
        return request.getAttribute(DEPTH) instanceof Integer depth ? depth : 0;
    }
}

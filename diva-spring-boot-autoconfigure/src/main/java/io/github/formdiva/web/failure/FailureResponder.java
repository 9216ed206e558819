package io.github.formdiva.web.failure;

import io.github.formdiva.html.Html;
import io.github.formdiva.i18n.MessageTemplate;
import io.github.formdiva.i18n.Messages;
import io.github.formdiva.web.AcceptHeader;
import io.github.formdiva.web.LocaleSelector;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.ImportRuntimeHints;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServletServerHttpResponse;
import org.springframework.util.LinkedCaseInsensitiveMap;
import org.springframework.util.StringUtils;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Internal: sends an error response in the client's language, as a page or a {@link ProblemDetail}. */
@ImportRuntimeHints(ApplicationErrorPages.Hints.class)
public final class FailureResponder {

    /** The request attribute that passes the message to the application's own error page. */
    private static final String MESSAGE_ATTRIBUTE = "divaMessage";

    private final ApplicationContext context;
    private final Messages messages;
    private final LocaleSelector languages;
    private final ApplicationErrorPages ownPages;

    public FailureResponder(ApplicationContext context, Messages messages, LocaleSelector languages) {
        this.context = context;
        this.messages = messages;
        this.languages = languages;
        this.ownPages = new ApplicationErrorPages(context);
    }

    /** Sends the message {@code diva.page.<code>} in place of the handler's answer. */
    public void sendNotice(HttpStatus status, String code, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        send(Failure.create(status, code), request, response);
    }

    void send(Failure failure, HttpServletRequest request, HttpServletResponse response) throws IOException {
        FailureFilter.expect(request, null);
        Locale wanted = locale(request);
        Locale locale = messages.find(failure.messageKey(), wanted) != null ? wanted : messages.ownLanguage(wanted);
        String message = text(failure.messageKey(), failure.limit(), locale);
        HttpMessageConverter<Object> json = prefersJson(request) ? jsonConverter() : null;
        if (json != null ? ownPages.hasOwnController() : ownPages.has(failure.status(), request)) {
            request.setAttribute(MESSAGE_ATTRIBUTE, message);
            response.sendError(failure.status().value(), message);
            return;
        }
        clear(response);
        response.setStatus(failure.status().value());
        response.setLocale(locale);
        if (json != null) {
            ProblemDetail problem = ProblemDetail.forStatusAndDetail(failure.status(), message);
            problem.setProperty("code", failure.code());
            json.write(problem, MediaType.APPLICATION_PROBLEM_JSON, new ServletServerHttpResponse(response));
        } else {
            response.setContentType("text/html;charset=UTF-8");
            response.getOutputStream().write(page(failure, message, locale).getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Only {@code reset} undoes a view's {@code getWriter}, but it also drops the cookies and security headers. */
    private static void clear(HttpServletResponse response) {
        Map<String, List<String>> headers = new LinkedCaseInsensitiveMap<>();
        response.getHeaderNames().forEach(name -> headers.put(name, List.copyOf(response.getHeaders(name))));
        List.of("Content-Type", "Content-Length", "Content-Language", "Content-Disposition", "ETag", "Last-Modified")
                .forEach(headers::remove);
        response.reset();
        headers.forEach((name, values) -> values.forEach(value -> response.addHeader(name, value)));
    }

    /** A filter has no locale context, so the resolver is asked again. */
    private Locale locale(HttpServletRequest request) {
        LocaleResolver resolver = context.getBeanProvider(LocaleResolver.class).getIfUnique();
        return languages.choose(resolver != null ? resolver.resolveLocale(request) : request.getLocale(), request);
    }

    private String text(String key, String argument, Locale locale) {
        String template = messages.find(key, locale);
        return new MessageTemplate(template != null ? template : Objects.requireNonNull(messages.own(key, locale)))
                .fill(List.of(argument), locale);
    }

    private static boolean prefersJson(HttpServletRequest request) {
        AcceptHeader accept = AcceptHeader.parse(request.getHeader(HttpHeaders.ACCEPT));
        int order = Math.max(
                accept.compare(MediaType.APPLICATION_JSON, MediaType.TEXT_HTML),
                accept.compare(MediaType.APPLICATION_PROBLEM_JSON, MediaType.TEXT_HTML));
        boolean sentJson = StringUtils.startsWithIgnoreCase(request.getContentType(), MediaType.APPLICATION_JSON_VALUE);
        return order > 0 || (order == 0 && sentJson);
    }

    @SuppressWarnings("unchecked") // canWrite is the check
    private @Nullable HttpMessageConverter<Object> jsonConverter() {
        return (HttpMessageConverter<Object>) context.getBeanProvider(RequestMappingHandlerAdapter.class).stream()
                .flatMap(adapter -> adapter.getMessageConverters().stream())
                .filter(converter -> converter.canWrite(ProblemDetail.class, MediaType.APPLICATION_PROBLEM_JSON))
                .findFirst()
                .orElse(null);
    }

    /** The page is well-formed XML, in case the response has to be XHTML. */
    private String page(Failure failure, String message, Locale locale) {
        // Under "There is a problem", a user whose post has been saved would send it again.
        boolean isRepeat = failure.code().equals("form.sent") || failure.code().equals("form.pending");
        String title = isRepeat ? message : text("diva.summary", "", locale);
        String body = isRepeat ? "" : "<p>" + Html.escape(message) + "</p>";
        String direction = messages.isRightToLeft(locale) ? " dir=\"rtl\"" : "";
        return """
                <!DOCTYPE html>
                <html xmlns="http://www.w3.org/1999/xhtml" lang="%1$s"%4$s>
                <head>
                <meta charset="UTF-8"/>
                <meta name="viewport" content="width=device-width, initial-scale=1"/>
                <title>%2$s</title>
                </head>
                <body><main><h1>%2$s</h1>%3$s</main></body>
                </html>
                """.formatted(locale.toLanguageTag(), Html.escape(title), body, direction);
    }
}

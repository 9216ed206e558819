package io.github.formdiva.web;

import io.github.formdiva.field.Messages;
import io.github.formdiva.html.Html;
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
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServletServerHttpResponse;
import org.springframework.util.LinkedCaseInsensitiveMap;
import org.springframework.util.StringUtils;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Internal: answers a failed request in the client's language, with a page or a {@link ProblemDetail}. */
@ImportRuntimeHints(OwnErrorPages.Hints.class)
public final class FailureAnswers {

    /** The request attribute in which the application's own error page finds the text. */
    private static final String MESSAGE_ATTRIBUTE = "divaMessage";

    private final ApplicationContext context;
    private final Messages messages;
    private final Languages languages;
    private final OwnErrorPages ownPages;

    public FailureAnswers(ApplicationContext context, Messages messages, Languages languages) {
        this.context = context;
        this.messages = messages;
        this.languages = languages;
        this.ownPages = new OwnErrorPages(context);
    }

    void send(Failure failure, HttpServletRequest request, HttpServletResponse response) throws IOException {
        FailureFilter.expect(request, null);
        Locale wanted = locale(request);
        Locale locale = messages.find(failure.message(), wanted) != null ? wanted : messages.ownLanguage(wanted);
        String title = text("diva.summary", "", locale);
        String message = text(failure.message(), failure.limit(), locale);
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
            response.getOutputStream().write(page(title, message, locale).getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Only {@code reset} takes back a view's writer, but it also drops the cookies and security headers. */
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
        return Messages.fill(
                template != null ? template : Objects.requireNonNull(messages.own(key, locale)),
                List.of(argument),
                locale);
    }

    private static boolean prefersJson(HttpServletRequest request) {
        Accept accept = Accept.parse(request.getHeader(HttpHeaders.ACCEPT));
        int order = Math.max(
                accept.compare(MediaType.APPLICATION_JSON, MediaType.TEXT_HTML),
                accept.compare(MediaType.APPLICATION_PROBLEM_JSON, MediaType.TEXT_HTML));
        return order > 0
                || (order == 0
                        && StringUtils.startsWithIgnoreCase(
                                request.getContentType(), MediaType.APPLICATION_JSON_VALUE));
    }

    @SuppressWarnings("unchecked") // canWrite is the check
    private @Nullable HttpMessageConverter<Object> jsonConverter() {
        return (HttpMessageConverter<Object>) context.getBeanProvider(RequestMappingHandlerAdapter.class).stream()
                .flatMap(adapter -> adapter.getMessageConverters().stream())
                .filter(converter -> converter.canWrite(ProblemDetail.class, MediaType.APPLICATION_PROBLEM_JSON))
                .findFirst()
                .orElse(null);
    }

    /** It is well-formed, in case the response has to be XHTML. */
    private static String page(String title, String message, Locale locale) {
        return """
                <!DOCTYPE html>
                <html xmlns="http://www.w3.org/1999/xhtml" lang="%1$s">
                <head>
                <meta charset="UTF-8"/>
                <meta name="viewport" content="width=device-width, initial-scale=1"/>
                <title>%2$s</title>
                </head>
                <body><main><h1>%2$s</h1><p>%3$s</p></main></body>
                </html>
                """.formatted(locale.toLanguageTag(), Html.escape(title), Html.escape(message));
    }
}

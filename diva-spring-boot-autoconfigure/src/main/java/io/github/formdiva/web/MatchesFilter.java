package io.github.formdiva.web;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.springframework.http.HttpHeaders;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.util.ContentCachingResponseWrapper;
import org.springframework.web.util.WebUtils;

/**
 * Internal: answers a search of the script with the matches alone, in place of the page around them. The handler and
 * its view run as ever, so whatever keeps the form from a user also keeps its matches.
 */
public final class MatchesFilter extends OncePerRequestFilter {

    private static final String HEADER = "Diva-Matches";
    private static final String ATTRIBUTE = MatchesFilter.class.getName() + ".matches";

    /** The statuses with which a handler may show a form again. */
    private static final Set<Integer> FORM_STATUSES = Set.of(200, 400, 409, 422);

    static boolean isAsked(HttpServletRequest request) {
        return request.getHeader(HEADER) != null;
    }

    static void answer(HttpServletRequest request, String json) {
        request.setAttribute(ATTRIBUTE, json);
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !isAsked(request);
    }

    @Override
    protected boolean shouldNotFilterAsyncDispatch() {
        return false;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        HeldPage earlier = WebUtils.getNativeResponse(response, HeldPage.class);
        HeldPage page = earlier != null ? earlier : new HeldPage(new HttpServletRequestWrapper(request), response);
        chain.doFilter(earlier != null ? request : page.request, earlier != null ? response : page);
        if (!isAsyncStarted(request) && !page.sendMatches()) {
            page.copyBodyToResponse();
        }
    }

    /** A class of its own, so that another filter's wrapper is not taken for it. */
    private static final class HeldPage extends ContentCachingResponseWrapper {

        /** The container puts a forward's own request beneath this wrapper. */
        private final HttpServletRequest request;

        private boolean hasSent;

        HeldPage(HttpServletRequest request, HttpServletResponse response) {
            super(response);
            this.request = request;
        }

        @Override
        public ServletOutputStream getOutputStream() throws IOException {
            return isPassedOn() ? getResponse().getOutputStream() : super.getOutputStream();
        }

        @Override
        public PrintWriter getWriter() throws IOException {
            return isPassedOn() ? getResponse().getWriter() : super.getWriter();
        }

        /** Tomcat takes no more output after a forward, as to a JSP, so nothing can wait until that has ended. */
        private boolean isPassedOn() throws IOException {
            return request.getDispatcherType() == DispatcherType.FORWARD && !sendMatches();
        }

        boolean sendMatches() throws IOException {
            if (!hasSent
                    && request.getAttribute(ATTRIBUTE) instanceof String json
                    && FORM_STATUSES.contains(getStatus())
                    && !isCommitted()) {
                hasSent = true;
                HttpServletResponse response = (HttpServletResponse) getResponse();
                response.setStatus(HttpServletResponse.SC_OK);
                response.setContentType("application/json;charset=UTF-8");
                // A GET form's page has the same address.
                response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
                byte[] body = json.getBytes(StandardCharsets.UTF_8);
                response.setContentLength(body.length);
                response.getOutputStream().write(body);
                response.flushBuffer();
            }
            return hasSent;
        }
    }
}

package io.github.formdiva.web;

import io.github.formdiva.html.Html;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/**
 * Internal: gives a page the content type that its form was written for, whatever the view sets. A page without a form
 * is left alone, as it may not be well-formed.
 */
public final class ContentTypeFilter implements Filter {

    private static final String RESPONSE = ContentTypeFilter.class.getName();

    static void follow(HttpServletRequest request, Html html, boolean isNegotiated) {
        if (request.getAttribute(RESPONSE) instanceof Following response) {
            response.follow(html, isNegotiated);
        }
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Following following = new Following((HttpServletResponse) response);
        request.setAttribute(RESPONSE, following);
        chain.doFilter(request, following);
    }

    private static final class Following extends HttpServletResponseWrapper {

        private static final Pattern PAGE = Pattern.compile("(?i)^(text/html|application/xhtml\\+xml)");

        private @Nullable Html html;

        Following(HttpServletResponse response) {
            super(response);
        }

        void follow(Html chosen, boolean isNegotiated) {
            if (html != null) {
                return;
            }
            html = chosen;
            if (isNegotiated) {
                addHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT);
            }
            if (getContentType() != null) {
                setContentType(getContentType());
            }
        }

        @Override
        public void setContentType(@Nullable String type) {
            super.setContentType(adjusted(HttpHeaders.CONTENT_TYPE, type));
        }

        @Override
        public void setHeader(String name, @Nullable String value) {
            super.setHeader(name, adjusted(name, value));
        }

        @Override
        public void addHeader(String name, @Nullable String value) {
            super.addHeader(name, adjusted(name, value));
        }

        private @Nullable String adjusted(String header, @Nullable String value) {
            return html != null && value != null && HttpHeaders.CONTENT_TYPE.equalsIgnoreCase(header)
                    ? PAGE.matcher(value).replaceFirst(html.contentType())
                    : value;
        }
    }
}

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
 * Internal: sets a page's content type to the one that its form was rendered for, overriding the view. A page without
 * a form is left alone, as it may not be well-formed XML.
 */
public final class ContentTypeFilter implements Filter {

    private static final String RESPONSE_ATTRIBUTE = ContentTypeFilter.class.getName();

    static void follow(HttpServletRequest request, Html html, boolean isNegotiated) {
        if (request.getAttribute(RESPONSE_ATTRIBUTE) instanceof ContentTypeResponse response) {
            response.use(html, isNegotiated);
        }
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        ContentTypeResponse wrapper = new ContentTypeResponse((HttpServletResponse) response);
        request.setAttribute(RESPONSE_ATTRIBUTE, wrapper);
        chain.doFilter(request, wrapper);
    }

    private static final class ContentTypeResponse extends HttpServletResponseWrapper {

        private static final Pattern PAGE_TYPE = Pattern.compile("(?i)^(text/html|application/xhtml\\+xml)");

        private @Nullable Html html;

        ContentTypeResponse(HttpServletResponse response) {
            super(response);
        }

        void use(Html chosen, boolean isNegotiated) {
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
                    ? PAGE_TYPE.matcher(value).replaceFirst(html.contentType())
                    : value;
        }
    }
}

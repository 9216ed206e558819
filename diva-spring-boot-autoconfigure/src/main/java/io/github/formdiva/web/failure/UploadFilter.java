package io.github.formdiva.web.failure;

import io.github.formdiva.web.RequestParameters;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartHttpServletRequest;
import org.springframework.web.multipart.support.StandardMultipartHttpServletRequest;
import org.springframework.web.util.WebUtils;

/**
 * Internal: lets an upload that the container refuses reach {@code bind}, which shows it as an error of the form. Spring
 * MVC would fail before it calls the handler, but it does not parse a request that is already a multipart one.
 *
 * @param isWanted whether a form has a file field, and the application has not chosen when uploads are parsed
 */
public record UploadFilter(BooleanSupplier isWanted, DivaHandlers handlers) implements Filter {

    @Override
    public void doFilter(ServletRequest servletRequest, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        HttpServletRequest request = (HttpServletRequest) servletRequest;
        boolean isRefused = RequestParameters.isMultipart(request)
                && isWanted.getAsBoolean()
                && WebUtils.getNativeRequest(request, MultipartHttpServletRequest.class) == null
                && handlers.serve(request)
                && Truncation.ofParts(request) != null;
        if (isRefused) {
            Truncation.mark(request);
        }
        chain.doFilter(isRefused ? new RefusedUpload(request) : request, response);
    }

    /** Where Tomcat 11 throws its own exception, this throws Spring's, which the application's handlers expect. */
    private static final class RefusedUpload extends StandardMultipartHttpServletRequest {

        RefusedUpload(HttpServletRequest request) {
            super(request, true);
        }

        @Override
        public @Nullable String getParameter(String name) {
            String[] values = getParameterValues(name);
            return values == null || values.length == 0 ? null : values[0];
        }

        @Override
        public String @Nullable [] getParameterValues(String name) {
            try {
                return super.getParameterValues(name);
            } catch (RuntimeException e) {
                initializeMultipart();
                throw e;
            }
        }
    }
}

package io.github.formdiva.web;

import io.github.formdiva.bind.input.FormInput;
import io.github.formdiva.error.UsageException;
import io.github.formdiva.value.InputError;
import io.github.formdiva.web.failure.Truncation;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.util.StringUtils;
import org.springframework.web.multipart.MultipartHttpServletRequest;
import org.springframework.web.multipart.support.StandardMultipartHttpServletRequest;
import org.springframework.web.util.WebUtils;

/** Reads the parameters and files of a request. */
public final class RequestParameters {

    private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "OPTIONS", "TRACE");

    private RequestParameters() {}

    public static FormInput of(HttpServletRequest request) {
        boolean safe = SAFE_METHODS.contains(request.getMethod());
        MultipartHttpServletRequest multipart = WebUtils.getNativeRequest(request, MultipartHttpServletRequest.class);
        try {
            // Spring's request holder has the request from before the dispatcher wrapped it.
            // The container parses the parts only once.
            if (multipart == null && isMultipart(request)) {
                multipart = new StandardMultipartHttpServletRequest(request);
                return new FormInput(
                        safe ? multipart.getParameterMap() : QueryParameters.yieldToBody(multipart),
                        multipart.getMultiFileMap(),
                        safe,
                        null);
            }
            Map<String, String[]> values = safe ? request.getParameterMap() : QueryParameters.yieldToBody(request);
            Truncation truncation = Truncation.fromRequestAttribute(request);
            return new FormInput(
                    values,
                    multipart == null ? Map.of() : multipart.getMultiFileMap(),
                    safe,
                    report(truncation, request));
        } catch (RuntimeException e) {
            // Each container has an exception of its own for a request that it would not read.
            return new FormInput(QueryParameters.ofRun(request), Map.of(), safe, report(Truncation.of(e), request));
        }
    }

    private static @Nullable InputError report(@Nullable Truncation truncation, HttpServletRequest request) {
        if (truncation == null) {
            return null;
        }
        truncation.report(request);
        if (truncation.fault() != null) {
            throw new UsageException(truncation.fault(), "upload.folder", Truncation.FOLDER_ADVICE);
        }
        return InputError.of(truncation.code(), truncation.limit());
    }

    public static boolean isMultipart(HttpServletRequest request) {
        return StringUtils.startsWithIgnoreCase(request.getContentType(), MediaType.MULTIPART_FORM_DATA_VALUE);
    }
}

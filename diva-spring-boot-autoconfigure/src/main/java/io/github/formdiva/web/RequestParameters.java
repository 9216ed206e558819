package io.github.formdiva.web;

import io.github.formdiva.bind.Parameters;
import io.github.formdiva.value.Refusal;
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
final class RequestParameters {

    private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "OPTIONS", "TRACE");

    private RequestParameters() {}

    static Parameters of(HttpServletRequest request) {
        boolean safe = SAFE_METHODS.contains(request.getMethod());
        MultipartHttpServletRequest multipart = WebUtils.getNativeRequest(request, MultipartHttpServletRequest.class);
        try {
            // Spring's request holder has the request from before the dispatcher wrapped it. Parts are parsed only
            // once.
            if (multipart == null && isMultipart(request)) {
                multipart = new StandardMultipartHttpServletRequest(request);
                return new Parameters(multipart.getParameterMap(), multipart.getMultiFileMap(), safe, null);
            }
            Map<String, String[]> values = request.getParameterMap();
            Cut cut = Cut.notedOn(request);
            return new Parameters(
                    values, multipart == null ? null : multipart.getMultiFileMap(), safe, refusal(cut, request));
        } catch (RuntimeException e) {
            // Each container has an exception of its own for a request that it would not read.
            return new Parameters(Map.of(), isMultipart(request) ? Map.of() : null, safe, refusal(Cut.of(e), request));
        }
    }

    private static @Nullable Refusal refusal(@Nullable Cut cut, HttpServletRequest request) {
        if (cut == null) {
            return null;
        }
        cut.report(request);
        return new Refusal(cut.code(), cut.limit());
    }

    static boolean isMultipart(HttpServletRequest request) {
        return StringUtils.startsWithIgnoreCase(request.getContentType(), MediaType.MULTIPART_FORM_DATA_VALUE);
    }
}

package io.github.formdiva.web;

import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Objects;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanWrapper;
import org.springframework.beans.PropertyAccessorFactory;
import org.springframework.util.unit.DataSize;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.multipart.MultipartException;

/**
 * Why the container did not read a whole request. Tomcat 11 throws wherever a parameter is asked for. Tomcat 10.1 throws
 * only for parts; otherwise it drops parameters, and says so in a request attribute. Its classes are known here by
 * name, so that other containers work too.
 *
 * @param code the end of a {@code diva.error.} key
 * @param limit for the message; empty where it gives none
 * @param setting the property that raises the limit; empty where no limit was the cause
 */
record Cut(String code, String limit, String setting) {

    private static final Log LOG = LogFactory.getLog(FormHelper.class);
    private static final String REPORTED = Cut.class.getName();
    private static final String TOMCAT_REASON = "org.apache.catalina.parameter_parse_failed_reason";

    private static final Cut BROKEN = new Cut("form.cut", "", "");
    private static final Cut PARAMETERS = new Cut("form.cut.count", "", "server.tomcat.max-parameter-count");
    private static final Cut PARTS = new Cut("form.cut.count", "", "server.tomcat.max-part-count");
    private static final Cut TEXT = new Cut("form.cut.size", "", "server.tomcat.max-http-form-post-size");
    private static final Cut REQUEST = new Cut("form.cut.size", "", "spring.servlet.multipart.max-request-size");
    private static final Cut FILE_NAME = new Cut("form.cut.name", "", "server.tomcat.max-part-header-size");

    /** What Tomcat 10.1 noted when it read the parameters, or null. */
    static @Nullable Cut notedOn(HttpServletRequest request) {
        Object reason = request.getAttribute(TOMCAT_REASON);
        if (reason == null) {
            return null;
        }
        Cut ofParts = ofParts(request);
        return ofParts != null
                ? ofParts
                : switch (reason.toString()) {
                    case "TOO_MANY_PARAMETERS" -> PARAMETERS;
                    case "POST_TOO_LARGE" -> TEXT;
                    default -> BROKEN;
                };
    }

    /** Null if the request has no parts, or all could be read. */
    static @Nullable Cut ofParts(HttpServletRequest request) {
        try {
            if (RequestParameters.isMultipart(request)) {
                request.getParts();
            }
            return null;
        } catch (IOException | ServletException | RuntimeException e) {
            return of(e);
        }
    }

    /** Whether the exception is the container's, or Spring's, refusal to read a request. */
    static boolean isThrownAs(Throwable error) {
        return error instanceof MaxUploadSizeExceededException
                || (error instanceof MultipartException && error.getCause() != null)
                || (error instanceof IllegalStateException && TEXT.equals(namedBy(error)))
                || error.getClass().getName().equals("org.apache.tomcat.util.http.InvalidParameterException");
    }

    static Cut of(Throwable error) {
        // Only the classes are logged, since a message may quote what was posted, a password too.
        LOG.debug("The container did not read a request: "
                + Causes.of(error).stream()
                        .map(cause -> cause.getClass().getName())
                        .toList());
        return Causes.of(error).stream()
                .map(Cut::namedBy)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(error instanceof MaxUploadSizeExceededException ? REQUEST : BROKEN);
    }

    private static @Nullable Cut namedBy(Throwable error) {
        String message = String.valueOf(error.getMessage());
        return switch (error.getClass().getSimpleName()) {
            case "FileSizeLimitExceededException" -> tooLargeFile(error);
            case "SizeLimitExceededException" -> message.startsWith("Header section") ? FILE_NAME : REQUEST;
            case "FileCountLimitExceededException" -> PARTS;
            default -> {
                if (message.contains("maxParameterCount")) {
                    yield PARAMETERS;
                }
                yield message.contains("maxPostSize") ? TEXT : null;
            }
        };
    }

    private static Cut tooLargeFile(Throwable error) {
        BeanWrapper properties = PropertyAccessorFactory.forBeanPropertyAccess(error);
        return properties.isReadableProperty("permittedSize")
                        && properties.getPropertyValue("permittedSize") instanceof Long bytes
                ? new Cut("form.cut.file", readable(bytes), "spring.servlet.multipart.max-file-size")
                : REQUEST;
    }

    private static String readable(long bytes) {
        DataSize size = DataSize.ofBytes(bytes);
        if (size.toMegabytes() > 0 && DataSize.ofMegabytes(size.toMegabytes()).equals(size)) {
            return size.toMegabytes() + " MB";
        }
        return size.toKilobytes() > 0 ? size.toKilobytes() + " KB" : bytes + " B";
    }

    boolean isLimit() {
        return !setting.isEmpty();
    }

    /** Logs the cause, and marks the request for {@link #wasReported}. */
    void report(HttpServletRequest request) {
        request.setAttribute(REPORTED, true);
        LOG.warn("A request to " + request.getRequestURI() + " was refused, as "
                + (isLimit() ? "it is over the limit of " + setting : "it could not be read; the debug log says why"));
    }

    static boolean wasReported(ServletRequest request) {
        return request.getAttribute(REPORTED) != null;
    }
}

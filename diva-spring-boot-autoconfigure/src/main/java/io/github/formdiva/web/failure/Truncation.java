package io.github.formdiva.web.failure;

import io.github.formdiva.model.rule.FileSizes;
import io.github.formdiva.web.FormHelper;
import io.github.formdiva.web.RequestParameters;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.List;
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
 * @param fault set where the server is to blame, as it could not store an upload
 */
public record Truncation(
        String code, String limit, String setting, @Nullable Throwable fault) {

    public static final String FOLDER_ADVICE =
            "An upload could not be stored. Check the folder of spring.servlet.multipart.location";

    private static final Log LOG = LogFactory.getLog(FormHelper.class);
    private static final String MARK = Truncation.class.getName();
    private static final String REMEMBERED = MARK + ".remembered";
    private static final String TOMCAT_REASON = "org.apache.catalina.parameter_parse_failed_reason";

    private static final Truncation BROKEN = new Truncation("form.cut", "", "");
    private static final Truncation PARAMETERS =
            new Truncation("form.cut.count", "", "server.tomcat.max-parameter-count");
    private static final Truncation PARTS = new Truncation("form.cut.count", "", "server.tomcat.max-part-count");
    private static final Truncation TEXT = new Truncation("form.cut.size", "", "server.tomcat.max-http-form-post-size");
    private static final Truncation REQUEST =
            new Truncation("form.cut.size", "", "spring.servlet.multipart.max-request-size");
    private static final Truncation FILE_NAME =
            new Truncation("form.cut.name", "", "server.tomcat.max-part-header-size");

    private Truncation(String code, String limit, String setting) {
        this(code, limit, setting, null);
    }

    /** Tomcat 11 throws only for the first who asks for a parameter, and gives the next ones what it has read so far. */
    public static void remember(HttpServletRequest request, RuntimeException refusal) {
        request.setAttribute(REMEMBERED, of(refusal));
    }

    static boolean isRemembered(HttpServletRequest request) {
        return request.getAttribute(REMEMBERED) != null;
    }

    /** What was remembered, or what Tomcat 10.1 noted when it read the parameters, or null. */
    public static @Nullable Truncation fromRequestAttribute(HttpServletRequest request) {
        if (request.getAttribute(REMEMBERED) instanceof Truncation remembered) {
            return remembered;
        }
        Object reason = request.getAttribute(TOMCAT_REASON);
        if (reason == null) {
            return null;
        }
        Truncation ofParts = ofParts(request);
        return ofParts != null
                ? ofParts
                : switch (reason.toString()) {
                    case "TOO_MANY_PARAMETERS" -> PARAMETERS;
                    case "POST_TOO_LARGE" -> TEXT;
                    default -> BROKEN;
                };
    }

    /** Null if the request has no parts, or all could be read. */
    static @Nullable Truncation ofParts(HttpServletRequest request) {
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
    static boolean isCausedBy(Throwable error) {
        return error instanceof MaxUploadSizeExceededException
                || (error instanceof MultipartException && error.getCause() != null)
                || (error instanceof IllegalStateException && TEXT.equals(namedBy(error)))
                || error.getClass().getName().equals("org.apache.tomcat.util.http.InvalidParameterException");
    }

    public static Truncation of(Throwable error) {
        List<Throwable> causes = Failure.causes(error);
        Throwable root = causes.get(causes.size() - 1);
        if (isStorageFault(root)) {
            return new Truncation(BROKEN.code, "", "", root);
        }
        // Only the classes are logged, since a message may quote what was posted, a password too.
        List<String> classes =
                causes.stream().map(cause -> cause.getClass().getName()).toList();
        LOG.debug("The container did not read a request: " + classes);
        return causes.stream()
                .map(Truncation::namedBy)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(error instanceof MaxUploadSizeExceededException ? REQUEST : BROKEN);
    }

    /** A full disk and a bad folder are plain exceptions with translated messages, so only their origin tells them from a bad post. */
    private static boolean isStorageFault(Throwable error) {
        if (error instanceof FileNotFoundException || error instanceof FileSystemException) {
            return true;
        }
        StackTraceElement[] stack = error.getStackTrace();
        return error.getClass() == IOException.class
                && stack.length > 0
                && (stack[0].getClassName().matches("(java|sun)\\..*File.*")
                        || stack[0].getMethodName().equals("parseParts"));
    }

    private static @Nullable Truncation namedBy(Throwable error) {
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

    private static Truncation tooLargeFile(Throwable error) {
        BeanWrapper properties = PropertyAccessorFactory.forBeanPropertyAccess(error);
        if (properties.isReadableProperty("permittedSize")
                && properties.getPropertyValue("permittedSize") instanceof Long bytes) {
            String limit = FileSizes.format(DataSize.ofBytes(bytes));
            return new Truncation("form.cut.file", limit, "spring.servlet.multipart.max-file-size");
        }
        return REQUEST;
    }

    boolean isLimit() {
        return !setting.isEmpty();
    }

    /** Marks the request, and logs the cause unless it is a fault. */
    public void report(HttpServletRequest request) {
        mark(request);
        if (fault == null) {
            LOG.warn("A request to " + request.getRequestURI() + " was refused, as "
                    + (isLimit()
                            ? "it is over the limit of " + setting
                            : "it could not be read; the debug log says why"));
        }
    }

    /** Notes that a request to one of Diva's handlers is truncated, so that no error page tries to read it again. */
    static void mark(ServletRequest request) {
        request.setAttribute(MARK, true);
    }

    static boolean isMarked(ServletRequest request) {
        return request.getAttribute(MARK) != null;
    }
}

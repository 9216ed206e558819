package io.github.formdiva.web.failure;

import io.github.formdiva.web.FormHelper;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.web.method.HandlerMethod;

/**
 * Internal: a model attribute that Spring's binder has written in this request.
 *
 * @param isStored whether it was loaded, and not created for the post
 * @param warned the handlers that the log has named
 */
public record BoundAttribute(
        HandlerMethod handler, String name, @Nullable Object value, boolean isStored, Set<String> warned) {

    private static final Log LOG = LogFactory.getLog(FormHelper.class);
    private static final String ATTRIBUTE = BoundAttribute.class.getName();

    static void note(HttpServletRequest request, BoundAttribute attribute) {
        List<Object> all = new ArrayList<>();
        if (request.getAttribute(ATTRIBUTE) instanceof List<?> earlier) {
            all.addAll(earlier);
        }
        all.add(attribute);
        request.setAttribute(ATTRIBUTE, all);
    }

    /** Warns if the binder came before {@code bind}, to its target or to a stored object, which may hold the target. */
    public static void warnBeforeBind(HttpServletRequest request, Object target) {
        if (request.getAttribute(ATTRIBUTE) instanceof List<?> all) {
            List<BoundAttribute> written = all.stream()
                    .map(BoundAttribute.class::cast)
                    .filter(attribute -> attribute.isStored || attribute.value == target)
                    .toList();
            if (!written.isEmpty()) {
                written.get(0)
                        .warn(written.stream()
                                .map(BoundAttribute::name)
                                .distinct()
                                .collect(Collectors.joining("' and '")));
            }
        }
    }

    private void warn(String names) {
        if (warned.add(handler.toString())) {
            LOG.warn(handler.getBeanType().getSimpleName() + "."
                    + handler.getMethod().getName()
                    + " calls bind, but Spring's binder has already written whatever was posted to '" + names
                    + "', an id too. Write @ModelAttribute(binding = false) on the parameter");
        }
    }
}

package io.github.formdiva.web;

import io.github.formdiva.DataValue;
import io.github.formdiva.FormDiva;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.Submission;
import io.github.formdiva.error.UsageException;
import io.github.formdiva.field.Visit;
import io.github.formdiva.form.CompiledForm;
import io.github.formdiva.form.CompiledForm.Mode;
import io.github.formdiva.html.Html;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.MappingMatch;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Internal. It looks the request up in each call, which acts like a request-scoped proxy and costs far less. */
public final class RequestFormHelper implements FormHelper {

    private final Function<FormDiva, CompiledForm> attach;
    private final Languages languages;
    private final ContentTypes contentTypes;
    private final Guard guard;

    public RequestFormHelper(
            Function<FormDiva, CompiledForm> attach, Languages languages, ContentTypes contentTypes, Guard guard) {
        this.attach = attach;
        this.languages = languages;
        this.contentTypes = contentTypes;
        this.guard = guard;
    }

    @Override
    public RenderedForm generate(FormDiva form, @Nullable Object data, @Nullable Map<String, ?> values) {
        return attach.apply(form).render(Mode.GENERATE, data, values, visit());
    }

    @Override
    public RenderedForm prefill(FormDiva form, @Nullable Object data, @Nullable Map<String, ?> values) {
        return attach.apply(form).render(Mode.PREFILL, data, values, visit());
    }

    @Override
    public RenderedForm display(FormDiva form, @Nullable Object data, @Nullable Map<String, ?> values) {
        return attach.apply(form).render(Mode.DISPLAY, data, values, visit());
    }

    @Override
    public List<DataValue> dataValues(FormDiva form, @Nullable Object data) {
        return attach.apply(form).dataValues(data, visit());
    }

    @Override
    public <T> Submission<T> bind(FormDiva form, T target, @Nullable Map<String, ?> values) {
        return submission(form, target, values);
    }

    @Override
    public <T> Submission<T> bind(FormDiva form, Class<T> type, @Nullable Map<String, ?> values) {
        return submission(form, type, values);
    }

    private <T> Submission<T> submission(
            FormDiva form, @Nullable Object targetOrClass, @Nullable Map<String, ?> values) {
        if (targetOrClass == null) {
            throw new UsageException(
                    "bind.target", "Form [_1]: bind needs a target. For a new object, pass its class", form.name());
        }
        RequestVisit visit = visit();
        return attach.apply(form).bind(targetOrClass, values, RequestParameters.of(visit.request), visit);
    }

    private RequestVisit visit() {
        if (RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current) {
            return new RequestVisit(current.getRequest());
        }
        throw new UsageException(
                "request.missing",
                "FormHelper needs a web request, and this thread serves none. Call it from the controller's thread,"
                        + " or use the form's own generate and prefill");
    }

    private final class RequestVisit implements Visit {

        private final HttpServletRequest request;
        private final Locale locale;

        RequestVisit(HttpServletRequest request) {
            this.request = request;
            this.locale = languages.choose(LocaleContextHolder.getLocale(), request);
        }

        @Override
        public Locale locale() {
            return locale;
        }

        @Override
        public @Nullable Html html() {
            return contentTypes.choose(request);
        }

        @Override
        public boolean isAmong(List<String> access) {
            for (String entry : access) {
                if (entry.startsWith("@")
                        ? guard.hasRole().test(request, entry.substring(1))
                        : entry.equals(guard.userName().apply(request))) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public Map.@Nullable Entry<String, String> token() {
            return guard.token().apply(request);
        }

        @Override
        public String contextPath() {
            return request.getContextPath();
        }

        @Override
        public String staticPath() {
            // Spring MVC serves static files below its own servlet's path.
            boolean hasPrefix = request.getHttpServletMapping().getMappingMatch() == MappingMatch.PATH;
            return hasPrefix ? request.getContextPath() + request.getServletPath() : request.getContextPath();
        }
    }
}

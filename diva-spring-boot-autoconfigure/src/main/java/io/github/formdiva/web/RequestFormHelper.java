package io.github.formdiva.web;

import io.github.formdiva.DataValue;
import io.github.formdiva.FormDiva;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.Submission;
import io.github.formdiva.bind.input.FormInput;
import io.github.formdiva.error.UsageException;
import io.github.formdiva.form.CompiledForm;
import io.github.formdiva.form.CompiledForm.Mode;
import io.github.formdiva.html.Html;
import io.github.formdiva.model.ShownForm;
import io.github.formdiva.store.RequestStore;
import io.github.formdiva.store.StoreContext;
import io.github.formdiva.web.failure.BoundAttribute;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.MappingMatch;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Internal. It looks the request up in each call, which acts like a request-scoped proxy and costs far less. */
public final class RequestFormHelper implements FormHelper {

    private final Function<FormDiva, CompiledForm> attach;
    private final LocaleSelector languages;
    private final ContentTypes contentTypes;
    private final SecurityAdapter guard;
    private final Function<ServletRequestAttributes, RequestStore> stores;
    private final Supplier<UploadLimits> limits;
    private final RepeatedIds repeatedIds = new RepeatedIds();

    public RequestFormHelper(
            Function<FormDiva, CompiledForm> attach,
            LocaleSelector languages,
            ContentTypes contentTypes,
            SecurityAdapter guard,
            Function<ServletRequestAttributes, RequestStore> stores,
            Supplier<UploadLimits> limits) {
        this.stores = stores;
        this.limits = limits;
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
        BoundAttribute.warnBeforeBind(visit.request, targetOrClass);
        CompiledForm compiled = attach.apply(form);
        FormInput input =
                compiled.form().usesStore() ? visit.store().visitor().input() : RequestParameters.of(visit.request);
        return compiled.bind(targetOrClass, values, input, visit);
    }

    private RequestVisit visit() {
        if (RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current) {
            return new RequestVisit(current);
        }
        throw new UsageException(
                "request.missing",
                "FormHelper needs a web request, and this thread serves none. Call it from the controller's thread,"
                        + " or use the form's own generate and prefill");
    }

    private final class RequestVisit implements StoreContext {

        private final ServletRequestAttributes current;

        private final HttpServletRequest request;
        private final @Nullable HttpServletResponse response;
        private final Locale locale;

        RequestVisit(ServletRequestAttributes current) {
            this.current = current;
            this.request = current.getRequest();
            this.response = current.getResponse();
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
        public RequestStore store() {
            return stores.apply(current);
        }

        @Override
        public Long maxFileSize() {
            return limits.get().file();
        }

        @Override
        public long maxRequestSize() {
            return limits.get().request();
        }

        @Override
        public void offerMatches(Supplier<String> json) {
            if (MatchesFilter.isAsked(request)) {
                MatchesFilter.answer(request, json.get());
            }
        }

        @Override
        public String contextPath() {
            return request.getContextPath();
        }

        @Override
        public void shows(ShownForm shown) {
            repeatedIds.check(shown, request);
            if (response != null) {
                FormResponses.adjust(shown, request, response);
            }
        }

        @Override
        public String staticPath() {
            // Spring MVC serves static files below its own servlet's path.
            boolean hasPrefix = request.getHttpServletMapping().getMappingMatch() == MappingMatch.PATH;
            return hasPrefix ? request.getContextPath() + request.getServletPath() : request.getContextPath();
        }
    }
}

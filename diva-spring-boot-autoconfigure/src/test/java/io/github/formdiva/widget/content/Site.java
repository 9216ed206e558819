package io.github.formdiva.widget.content;

import static io.github.formdiva.widget.content.Pages.form;

import io.github.formdiva.FormDiva;
import io.github.formdiva.autoconfigure.DivaAutoConfiguration;
import io.github.formdiva.autoconfigure.DivaContentAutoConfiguration;
import io.github.formdiva.support.Requests;
import io.github.formdiva.web.FormHelper;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jsoup.nodes.Element;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.context.MessageSource;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.web.servlet.DispatcherServlet;

/** A form of one field in an application, and a request for it. */
final class Site {

    final MockHttpServletRequest request = new MockHttpServletRequest();
    final MockHttpServletResponse response = new MockHttpServletResponse();
    final StaticMessageSource messages = new StaticMessageSource();

    private final String field;
    private WebApplicationContextRunner runner;

    Site(String field, String... settings) {
        this.field = field;
        this.runner = new WebApplicationContextRunner()
                .withConfiguration(
                        AutoConfigurations.of(DivaAutoConfiguration.class, DivaContentAutoConfiguration.class))
                .withBean("messageSource", MessageSource.class, () -> messages)
                .withPropertyValues("diva.locations=")
                .withPropertyValues(settings);
    }

    Site with(UnaryOperator<WebApplicationContextRunner> change) {
        runner = change.apply(runner);
        return this;
    }

    Site under(String contextPath) {
        request.setContextPath(contextPath);
        request.setRequestURI(contextPath + "/");
        return this;
    }

    Element render() {
        return Pages.parse(call(FormHelper::generate));
    }

    Element render(Object value) {
        return Pages.parse(call((forms, form) -> forms.generate(form, Map.of("f", value))));
    }

    <T> T call(BiFunction<FormHelper, FormDiva, T> action) {
        AtomicReference<T> result = new AtomicReference<>();
        runner.run(context -> {
            request.setAttribute(DispatcherServlet.WEB_APPLICATION_CONTEXT_ATTRIBUTE, context);
            FormHelper forms = context.getBean(FormHelper.class);
            result.set(Requests.during(request, response, request.getLocale(), () -> action.apply(forms, form(field))));
        });
        return result.get();
    }
}

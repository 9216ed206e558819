package io.github.formdiva.support;

import io.github.formdiva.FormDiva;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.Widget;
import io.github.formdiva.autoconfigure.DivaAutoConfiguration;
import io.github.formdiva.autoconfigure.DivaContentAutoConfiguration;
import io.github.formdiva.web.FormHelper;
import io.github.formdiva.widget.BuiltIns;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.validation.MapBindingResult;

/** Diva's auto-configuration with a few beans, and a request to call its helper in. */
public final class TestApplication implements AutoCloseable {

    private final AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();

    public TestApplication(Map<String, Object> beans, String... properties) {
        TestPropertyValues.of("diva.locations=optional:classpath:none/")
                .and(properties)
                .applyTo(context);
        beans.forEach(context.getBeanFactory()::registerSingleton);
        context.register(DivaAutoConfiguration.class, DivaContentAutoConfiguration.class);
        context.refresh();
    }

    public List<Widget> widgets() {
        return Stream.concat(BuiltIns.all().stream(), context.getBeanProvider(Widget.class).stream())
                .toList();
    }

    public <T> T call(Function<FormHelper, T> call) {
        return call(new MockHttpServletRequest(), Locale.ENGLISH, call);
    }

    public <T> T call(MockHttpServletRequest request, Locale locale, Function<FormHelper, T> call) {
        return Requests.during(request, locale, () -> call.apply(context.getBean(FormHelper.class)));
    }

    /** The form after Spring's binder has rejected its field "f" with this message. */
    public RenderedForm rejected(FormDiva form, Map<String, ?> data, String message) {
        var result = new MapBindingResult(new HashMap<>(data), "data");
        result.rejectValue("f", "wrong", message);
        return call(forms -> forms.generate(form, result));
    }

    @Override
    public void close() {
        context.close();
    }
}

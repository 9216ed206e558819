package io.github.formdiva.autoconfigure;

import io.github.formdiva.DivaForms;
import io.github.formdiva.FormDiva;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.Theme;
import io.github.formdiva.support.Requests;
import io.github.formdiva.web.FormHelper;
import java.util.Locale;
import java.util.function.Supplier;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.mock.web.MockHttpServletRequest;

/** Small application contexts with Diva in them. */
final class Contexts {

    static final String HOME = "io/github/formdiva/autoconfigure/";

    private Contexts() {}

    static ApplicationContextRunner diva(String... properties) {
        return new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(DivaAutoConfiguration.class))
                .withPropertyValues("diva.locations=optional:classpath:none/")
                .withPropertyValues(properties);
    }

    /** The property that declares a form with one field. */
    static String form(String name) {
        return "diva.forms." + name + ".fields[0]=name";
    }

    static <T> T inRequest(Locale locale, Supplier<T> call) {
        return Requests.during(new MockHttpServletRequest(), locale, call);
    }

    /** The blank form that a request in this language would get. */
    static RenderedForm generate(ApplicationContext context, String form, Locale locale) {
        FormDiva named = context.getBean(DivaForms.class).get(form);
        return inRequest(locale, () -> context.getBean(FormHelper.class).generate(named));
    }

    record Shade(String name, String classes) implements Theme {
        @Override
        public String classes(Theme.Part part) {
            return classes;
        }
    }
}

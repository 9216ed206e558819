package io.github.formdiva.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.formdiva.DivaForms;
import io.github.formdiva.FormDiva;
import io.github.formdiva.Submission;
import io.github.formdiva.bind.input.FormInput;
import io.github.formdiva.form.ApplicationParts;
import io.github.formdiva.form.CompiledForm;
import io.github.formdiva.form.FormCompiler;
import io.github.formdiva.html.Html;
import io.github.formdiva.i18n.Messages;
import io.github.formdiva.model.RequestContext;
import io.github.formdiva.validation.JakartaBeanValidation;
import io.github.formdiva.value.bean.Persistence;
import jakarta.validation.Validation;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.core.io.Resource;

/** Loads and binds forms without files and requests, for tests that need very many or very large ones. */
public final class Forms {

    private Forms() {}

    public static Resource file(byte[] content) {
        return Definitions.file("form.yml", content);
    }

    public static DivaForms load(String yaml) {
        return DivaForms.load(file(yaml.getBytes(UTF_8)));
    }

    /** The file's one form, in an application that has Bean Validation. */
    public static FormDiva validated(String yaml) {
        ApplicationParts parts = new ApplicationParts(
                Html.HTML,
                Map.of(),
                List.of(),
                List.of(),
                Map.of(),
                Persistence.NONE,
                new JakartaBeanValidation(Validation::buildDefaultValidatorFactory),
                DefaultConversionService::getSharedInstance,
                Messages.builtIn(),
                Forms.class.getClassLoader(),
                Clock::systemUTC);
        return new FormCompiler(parts).attach(load(yaml).get("form"));
    }

    public static <T> Submission<T> bind(FormDiva form, Object target, Map<String, String[]> post) {
        return bind(form, target, post, null);
    }

    public static <T> Submission<T> bind(
            FormDiva form, Object target, Map<String, String[]> post, Map<String, ?> values) {
        return ((CompiledForm) form)
                .bind(target, values, new FormInput(post, Map.of(), false, null), RequestContext.NONE);
    }
}

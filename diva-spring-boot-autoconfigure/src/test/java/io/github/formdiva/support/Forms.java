package io.github.formdiva.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.formdiva.DivaForms;
import io.github.formdiva.FormDiva;
import io.github.formdiva.Submission;
import io.github.formdiva.bind.Parameters;
import io.github.formdiva.field.Messages;
import io.github.formdiva.field.Visit;
import io.github.formdiva.form.Application;
import io.github.formdiva.form.CompiledForm;
import io.github.formdiva.form.Parts;
import io.github.formdiva.html.Html;
import io.github.formdiva.validation.ValidatorConstraints;
import io.github.formdiva.value.Persistence;
import jakarta.validation.Validation;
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
        Parts parts = new Parts(
                Html.HTML,
                Map.of(),
                List.of(),
                List.of(),
                Map.of(),
                Persistence.NONE,
                new ValidatorConstraints(Validation::buildDefaultValidatorFactory),
                DefaultConversionService::getSharedInstance,
                Messages.builtIn(),
                Forms.class.getClassLoader());
        return new Application(parts).attach(load(yaml).get("form"));
    }

    public static <T> Submission<T> bind(FormDiva form, Object target, Map<String, String[]> post) {
        return bind(form, target, post, null);
    }

    public static <T> Submission<T> bind(
            FormDiva form, Object target, Map<String, String[]> post, Map<String, ?> values) {
        return ((CompiledForm) form).bind(target, values, new Parameters(post, null, false, null), Visit.NONE);
    }
}

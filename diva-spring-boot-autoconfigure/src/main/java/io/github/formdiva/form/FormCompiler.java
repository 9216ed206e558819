package io.github.formdiva.form;

import io.github.formdiva.FormDiva;
import io.github.formdiva.definition.FormSource;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.error.UsageException;
import io.github.formdiva.model.FormEnvironment;
import java.util.List;
import java.util.Map;

/** Compiles forms with one application's parts. */
public final class FormCompiler {

    private final FormEnvironment environment;

    public FormCompiler(ApplicationParts parts) {
        this.environment = parts.environment(true);
    }

    /** The forms by name, in the order of declaration. They are of no use when there are mistakes. */
    public Map<String, CompiledForm> load(List<FormSource> sources, Mistakes mistakes) {
        return new FormLoader(environment, mistakes).load(sources);
    }

    /** The form with this application's parts. */
    public CompiledForm attach(FormDiva form) {
        if (form instanceof CompiledForm compiled) {
            return compiled.with(environment);
        }
        throw new UsageException(
                "form.foreign",
                "[_1] is not one of Diva's forms. Use FormDiva.builder or DivaForms.load",
                form.getClass().getName());
    }
}

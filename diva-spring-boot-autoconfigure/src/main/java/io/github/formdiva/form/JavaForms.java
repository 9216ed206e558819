package io.github.formdiva.form;

import io.github.formdiva.DivaForms;
import io.github.formdiva.FormBuilder;
import io.github.formdiva.definition.FormParser;
import io.github.formdiva.definition.FormSource;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.yaml.FormFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.springframework.core.io.Resource;

/** Forms without an application: what the API's two static factories call. */
public final class JavaForms {

    private JavaForms() {}

    public static FormBuilder builder(String name) {
        return new JavaBuilder(name, null, ApplicationParts.alone());
    }

    public static DivaForms load(Resource... files) {
        Mistakes mistakes = new Mistakes();
        List<FormSource> sources = new ArrayList<>();
        for (Resource file : files) {
            sources.addAll(FormFiles.read(file, FormParser::isOneForm, mistakes::add));
        }
        Map<String, CompiledForm> forms = new FormLoader(ApplicationParts.alone(), mistakes).load(sources);
        if (mistakes.hasDefiniteMistake()) {
            mistakes.throwIfAny();
        }
        return new FormCatalog(() -> forms);
    }
}

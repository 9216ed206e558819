package io.github.formdiva.autoconfigure;

import io.github.formdiva.definition.FormParser;
import io.github.formdiva.definition.FormSource;
import io.github.formdiva.error.Mistake;
import io.github.formdiva.yaml.EnvironmentForms;
import io.github.formdiva.yaml.FormFiles;
import io.github.formdiva.yaml.FormLocations;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.io.Resource;

/** The forms as the environment and the form files declare them, and the mistakes found so far. */
record Declarations(List<FormSource> forms, List<Mistake> mistakes) {

    static Declarations read(ApplicationContext context) {
        List<Mistake> mistakes = new ArrayList<>();
        List<FormSource> forms = new ArrayList<>(
                EnvironmentForms.read((ConfigurableEnvironment) context.getEnvironment(), mistakes::add));
        for (Resource file : FormLocations.find(context, locations(context), mistakes::add)) {
            forms.addAll(FormFiles.read(file, FormParser::isOneForm, mistakes::add));
        }
        return new Declarations(forms, mistakes);
    }

    /** They are needed before any bean can be created, the settings included. */
    static @Nullable List<String> locations(ApplicationContext context) {
        return Binder.get(context.getEnvironment())
                .bindOrCreate("diva", DivaProperties.class)
                .locations();
    }
}

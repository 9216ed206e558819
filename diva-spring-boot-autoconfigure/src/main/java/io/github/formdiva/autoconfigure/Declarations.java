package io.github.formdiva.autoconfigure;

import io.github.formdiva.definition.FormParser;
import io.github.formdiva.definition.FormSource;
import io.github.formdiva.error.Mistake;
import io.github.formdiva.yaml.FormFiles;
import io.github.formdiva.yaml.FormLocations;
import io.github.formdiva.yaml.env.EnvironmentForms;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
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
        Function<Resource, Declarations> reader = FormReadAhead.finish(context);
        for (Resource file : FormLocations.find(context, locations(context), mistakes::add)) {
            Declarations read = reader.apply(file);
            forms.addAll(read.forms);
            mistakes.addAll(read.mistakes);
        }
        return new Declarations(forms, mistakes);
    }

    static Declarations of(Resource file) {
        List<Mistake> mistakes = new ArrayList<>();
        return new Declarations(FormFiles.read(file, FormParser::isOneForm, mistakes::add), mistakes);
    }

    /** Binds {@code diva.locations} directly, as it is needed before any bean exists, even the properties bean. */
    static @Nullable List<String> locations(ApplicationContext context) {
        return Binder.get(context.getEnvironment())
                .bindOrCreate("diva", DivaProperties.class)
                .locations();
    }
}

package io.github.formdiva.yaml;

import io.github.formdiva.definition.FormSource;
import io.github.formdiva.definition.Node.Mapping;
import io.github.formdiva.definition.Place;
import io.github.formdiva.error.Mistake;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.springframework.core.env.CompositePropertySource;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** Reads {@code diva.forms} from the property sources themselves, as Boot's binder would change keys and values. */
public final class EnvironmentForms {

    private static final Mapping NONE = new Mapping(List.of(), new Place("diva.forms", 0));

    private EnvironmentForms() {}

    /** Gives the forms of all property sources, merged by their precedence and with placeholders resolved. */
    public static List<FormSource> read(ConfigurableEnvironment environment, Consumer<Mistake> mistakes) {
        List<EnumerablePropertySource<?>> sources = new ArrayList<>();
        collect(environment.getPropertySources(), sources);
        Collections.reverse(sources);

        // The documents of one file are several sources, which would each report a mistake of the file.
        Set<Mistake> found = new LinkedHashSet<>();
        Origins origins = new Origins();
        List<Mapping> layers = sources.stream()
                .map(source -> new SourceForms(source, origins, found::add).read())
                .toList();
        Mapping known = layers.stream().reduce(NONE, Overlay::of);
        Mapping forms = NONE;
        for (int i = 0; i < sources.size(); i++) {
            forms = Overlay.of(forms, layers.get(i));
            if (sources.get(i) instanceof SystemEnvironmentPropertySource variables) {
                forms = Overlay.of(forms, VariableForms.read(variables, known, found::add));
            }
        }
        forms = new PlaceholderResolver(environment.getPropertySources(), origins, found::add).resolveIn(forms);
        found.forEach(mistakes);
        return FormFiles.byName(forms);
    }

    private static void collect(Iterable<PropertySource<?>> sources, List<EnumerablePropertySource<?>> enumerable) {
        for (PropertySource<?> source : sources) {
            if (source instanceof CompositePropertySource composite) {
                collect(composite.getPropertySources(), enumerable);
            } else if (source.getSource() instanceof ConfigurableEnvironment nested) {
                collect(nested.getPropertySources(), enumerable);
            } else if (source instanceof EnumerablePropertySource<?> named) {
                enumerable.add(named);
            }
        }
    }
}

package io.github.formdiva.yaml.env;

import io.github.formdiva.definition.FormSource;
import io.github.formdiva.definition.Node;
import io.github.formdiva.definition.Node.Entry;
import io.github.formdiva.definition.Node.Mapping;
import io.github.formdiva.definition.Node.Scalar;
import io.github.formdiva.definition.Place;
import io.github.formdiva.error.Mistake;
import io.github.formdiva.yaml.FormFiles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.springframework.core.env.CompositePropertySource;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.util.StringUtils;

/** Reads {@code diva.forms} from the property sources themselves, as Boot's binder would change keys and values. */
public final class EnvironmentForms {

    private static final Mapping NONE = new Mapping(List.of(), new Place("diva.forms", 0));

    /**
     * Lists are never merged, so the maps here are, by depth: the forms, a form, its {@code override}, a field. The
     * keys of any deeper map are data, such as option values, whose spelling matters.
     */
    private static final int DATA_DEPTH = 4;

    private EnvironmentForms() {}

    /** Returns the forms of all property sources, merged by their precedence and with placeholders resolved. */
    public static List<FormSource> read(ConfigurableEnvironment environment, Consumer<Mistake> mistakes) {
        List<EnumerablePropertySource<?>> sources = new ArrayList<>();
        collect(environment.getPropertySources(), sources);
        Collections.reverse(sources);

        // The documents of one file are several sources, which would each report a mistake of the file.
        Set<Mistake> found = new LinkedHashSet<>();
        Origins origins = new Origins();
        List<Mapping> layers = sources.stream()
                .map(source -> new PropertySourceForms(source, origins, found::add).read())
                .toList();
        Mapping known = layers.stream().reduce(NONE, (lower, higher) -> merge(lower, higher, 0));
        Mapping forms = NONE;
        for (int i = 0; i < sources.size(); i++) {
            forms = merge(forms, layers.get(i), 0);
            if (sources.get(i) instanceof SystemEnvironmentPropertySource variables) {
                forms = merge(forms, EnvironmentVariableForms.read(variables, known, found::add), 0);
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

    /** Merges the forms of two property sources as Boot does: maps key by key, while other values are replaced. */
    private static Mapping merge(Mapping lower, Mapping higher, int depth) {
        Set<String> higherKeys = higher.entries().stream().map(Entry::key).collect(Collectors.toSet());
        Map<String, Entry> merged = new LinkedHashMap<>();
        Map<String, Entry> byRelaxedKey = new HashMap<>();
        for (Entry entry : lower.entries()) {
            merged.put(entry.key(), entry);
            if (depth < DATA_DEPTH && !higherKeys.contains(entry.key())) {
                byRelaxedKey.putIfAbsent(PropertyNames.relaxed(entry.key()), entry);
            }
        }
        for (Entry entry : higher.entries()) {
            Entry below = merged.get(entry.key());
            if (below == null) {
                below = byRelaxedKey.remove(PropertyNames.relaxed(entry.key()));
            }
            Entry result = below == null ? entry : mergeEntry(below, entry, depth + 1);
            merged.put(result.key(), result);
        }
        return new Mapping(List.copyOf(merged.values()), lower.place());
    }

    private static Entry mergeEntry(Entry lower, Entry higher, int depth) {
        Node value = higher.value();
        if (lower.value() instanceof Mapping lowerMap) {
            if (value instanceof Mapping higherMap) {
                return new Entry(lower.key(), merge(lowerMap, higherMap, depth), lower.place());
            }
            if (value instanceof Scalar scalar && !StringUtils.hasLength(scalar.text())) {
                return lower;
            }
        }
        return new Entry(lower.key(), value, higher.place());
    }
}

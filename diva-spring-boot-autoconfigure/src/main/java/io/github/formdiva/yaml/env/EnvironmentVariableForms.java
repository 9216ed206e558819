package io.github.formdiva.yaml.env;

import io.github.formdiva.definition.Node;
import io.github.formdiva.definition.Node.Entry;
import io.github.formdiva.definition.Node.Mapping;
import io.github.formdiva.definition.Place;
import io.github.formdiva.error.Mistake;
import io.github.formdiva.yaml.env.PropertyNames.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.origin.PropertySourceOrigin;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/**
 * Reads environment variables such as {@code DIVA_FORMS_CONTACTSHORT_LABELCLASS}. They have no letter case and no
 * dashes, so they take the spelling of the keys that the other sources have.
 */
final class EnvironmentVariableForms {

    private static final String PREFIX = "diva_forms_";

    private EnvironmentVariableForms() {}

    static Mapping read(SystemEnvironmentPropertySource source, Mapping known, Consumer<Mistake> mistakes) {
        PropertyTree tree = new PropertyTree("diva.forms", new Place(source.getName(), 0), mistakes);
        for (String variable : new TreeSet<>(source.getSource().keySet())) {
            String lower = variable.toLowerCase(Locale.ROOT);
            int start = lower.indexOf(PREFIX);
            if (start >= 0 && isBound(source, variable, lower.substring(start))) {
                List<String> words =
                        List.of(lower.substring(start + PREFIX.length()).split("_+"));
                Place place = new Place("environment variable " + variable, 0);
                tree.put(path(words, known), JavaValues.node(source.getSource().get(variable), place), place);
            }
        }
        return PropertySourceForms.asForms(tree.build(), mistakes);
    }

    /** Asks Boot, because the application may have a prefix for its variables, which Boot 3 and 4 keep differently. */
    private static boolean isBound(PropertySource<?> source, String variable, String unprefixed) {
        if (!source.getName().equals(StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME)) {
            return variable.equalsIgnoreCase(unprefixed);
        }
        ConfigurationProperty property = ConfigurationPropertySources.from(List.<PropertySource<?>>of(source))
                .iterator()
                .next()
                .getConfigurationProperty(ConfigurationPropertyName.adapt(unprefixed, '_'));
        return property != null
                && property.getOrigin() instanceof PropertySourceOrigin origin
                && origin.getPropertyName().equalsIgnoreCase(variable);
    }

    private static List<Step> path(List<String> words, Mapping forms) {
        List<Step> path = new ArrayList<>();
        Node known = forms;
        int from = 0;
        while (from < words.size()) {
            int to = words.size();
            Entry match = find(known, words.subList(from, to));
            while (match == null && to > from + 1) {
                match = find(known, words.subList(from, --to));
            }
            if (match == null && path.size() == 1 && !words.get(from).equals(PropertyNames.OVERRIDE)) {
                // No other key of a form holds a map, so LABEL_CLASS is one key.
                while (to < words.size() && !PropertyNames.isIndex(words.get(to))) {
                    to++;
                }
            }
            String key = match == null ? String.join("_", words.subList(from, to)) : match.key();
            path.add(new Step(key, match == null && PropertyNames.isIndex(key)));
            known = match == null ? null : match.value();
            from = to;
        }
        return path;
    }

    private static @Nullable Entry find(@Nullable Node known, List<String> words) {
        if (known instanceof Mapping mapping) {
            String wanted = PropertyNames.relaxed(String.join("", words));
            for (Entry entry : mapping.entries()) {
                if (PropertyNames.relaxed(entry.key()).replace(".", "").equals(wanted)) {
                    return entry;
                }
            }
        }
        return null;
    }
}

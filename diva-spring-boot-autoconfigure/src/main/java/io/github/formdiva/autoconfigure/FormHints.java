package io.github.formdiva.autoconfigure;

import io.github.formdiva.definition.FormSource;
import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Nodes;
import io.github.formdiva.model.resolve.FormResolver;
import io.github.formdiva.store.jdbc.StoreSchema;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.BindingReflectionHintsRegistrar;
import org.springframework.aot.hint.RuntimeHints;

/** Tells a native image about the files that Diva reads, and the classes that it reflects on. */
record FormHints(RuntimeHints hints, @Nullable ClassLoader classLoader) {

    private static final Pattern CLASSPATH = Pattern.compile("(?:optional:)?(?:classpath\\*?:)?/?([^:]+?)/?");

    void register(@Nullable List<String> locations, List<FormSource> forms) {
        hints.resources().registerResourceBundle("io.github.formdiva.messages");
        hints.resources().registerPattern("io/github/formdiva/messages*.properties");
        hints.resources().registerPattern("io/github/formdiva/colors.properties");
        hints.resources().registerPattern("META-INF/resources/diva/**");
        hints.resources().registerPattern(StoreSchema.SCRIPTS);
        for (String location : locations != null ? locations : List.of("diva")) {
            Matcher path = CLASSPATH.matcher(location.strip());
            if (path.matches()) {
                hints.resources().registerPattern(path.group(1)).registerPattern(path.group(1) + "/**");
            }
        }
        forms.stream()
                .flatMap(form -> Nodes.entries(form.body()).stream())
                .filter(entry -> Key.find(entry.key(), Key.In.FORM) == Key.MODEL)
                .map(entry -> Nodes.text(entry.value()))
                .filter(Objects::nonNull)
                .map(name -> FormResolver.findModel(name.strip(), classLoader))
                .filter(Objects::nonNull)
                .forEach(model ->
                        new BindingReflectionHintsRegistrar().registerReflectionHints(hints.reflection(), model));
    }
}

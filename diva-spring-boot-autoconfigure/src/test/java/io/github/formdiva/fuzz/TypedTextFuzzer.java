package io.github.formdiva.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.definition.FormSource;
import io.github.formdiva.definition.Node;
import io.github.formdiva.definition.Nodes;
import io.github.formdiva.error.Mistake;
import io.github.formdiva.support.Forms;
import io.github.formdiva.yaml.FormFiles;
import io.github.formdiva.yaml.env.EnvironmentForms;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.PropertySource;

/** Any application.yml that Boot loads can be read, and a list in it has the texts that it has in a form file. */
public final class TypedTextFuzzer {

    private TypedTextFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        throughBoot(input, new ArrayList<>());

        String text = new String(input, UTF_8);
        List<Mistake> mistakes = new ArrayList<>();
        List<FormSource> inFile =
                FormFiles.read(Forms.file(("list:\n" + text).getBytes(UTF_8)), form -> false, mistakes::add);
        List<FormSource> inSettings = throughBoot(("diva.forms.a.list:\n" + text).getBytes(UTF_8), mistakes);
        if (mistakes.isEmpty()
                && !text.contains("$")
                && inFile.size() == 1
                && inSettings.size() == 1
                && inFile.get(0).body() instanceof Node.Sequence list) {
            assertThat(texts(inSettings.get(0).body()).toList())
                    .isEqualTo(texts(list).toList());
        }
    }

    private static List<FormSource> throughBoot(byte[] yaml, List<Mistake> mistakes) {
        List<PropertySource<?>> sources;
        try {
            sources = new YamlPropertySourceLoader().load("settings", Forms.file(yaml));
        } catch (IOException | RuntimeException | StackOverflowError refusedByBoot) {
            return List.of();
        }
        ConfigurableEnvironment environment = new AbstractEnvironment() {};
        sources.forEach(environment.getPropertySources()::addFirst);
        return EnvironmentForms.read(environment, mistakes::add);
    }

    private static Stream<String> texts(Node node) {
        if (node instanceof Node.Scalar scalar) {
            return Stream.ofNullable(scalar.text()).filter(text -> !text.isEmpty());
        } else if (node instanceof Node.Sequence list) {
            return list.items().stream().flatMap(TypedTextFuzzer::texts);
        }
        return Nodes.entries(node).stream().flatMap(entry -> texts(entry.value()));
    }
}

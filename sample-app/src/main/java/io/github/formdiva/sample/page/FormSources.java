package io.github.formdiva.sample.page;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.ResourcePatternResolver;
import org.springframework.stereotype.Component;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;

/** The YAML of each form, cut from the file that declares it. Templates show it with {@code parts :: source}. */
@Component
public class FormSources {

    private final Map<String, Source> sources = new HashMap<>();

    /** A form's YAML, and the file that holds it. */
    public record Source(String file, List<Highlighter.Span> spans) {}

    FormSources(ResourcePatternResolver resources) throws IOException {
        String settings = resources.getResource("classpath:application.yml").getContentAsString(StandardCharsets.UTF_8);
        addForms("application.yml", settings, child(child(entries(settings), "diva"), "forms"));
        for (Resource file : resources.getResources("classpath*:diva/**/*.yml")) {
            String address = file.getURL().toString();
            addFile(
                    address.substring(address.lastIndexOf("/diva/") + 1),
                    file.getContentAsString(StandardCharsets.UTF_8));
        }
    }

    /** The source of the form with this name. */
    public Source of(String form) {
        return Objects.requireNonNull(sources.get(form), () -> "No YAML file declares the form " + form);
    }

    private void addFile(String file, String text) {
        List<NodeTuple> entries = entries(text);
        if (entries.stream().allMatch(entry -> entry.getValueNode() instanceof MappingNode)) {
            addForms(file, text, entries);
        } else {
            String form = file.substring(file.lastIndexOf('/') + 1, file.lastIndexOf('.'));
            sources.put(form, new Source(file, Highlighter.spans(text.stripTrailing())));
        }
    }

    private void addForms(String file, String text, List<NodeTuple> forms) {
        List<String> lines = text.lines().toList();
        for (NodeTuple form : forms) {
            sources.put(key(form), new Source(file, Highlighter.spans(block(lines, form.getKeyNode()))));
        }
    }

    /** The key's line, the comments right above it, and the lines that are indented below it. */
    private static String block(List<String> lines, Node key) {
        String indent = " ".repeat(key.getStartMark().getColumn());
        int start = key.getStartMark().getLine();
        int end = start + 1;
        while (start > 0 && lines.get(start - 1).startsWith(indent + "#")) {
            start--;
        }
        while (end < lines.size() && (lines.get(end).isBlank() || lines.get(end).startsWith(indent + " "))) {
            end++;
        }
        return String.join("\n", lines.subList(start, end)).stripTrailing().stripIndent();
    }

    private static List<NodeTuple> entries(String text) {
        return ((MappingNode) new Yaml().compose(new StringReader(text))).getValue();
    }

    private static List<NodeTuple> child(List<NodeTuple> entries, String key) {
        return entries.stream()
                .filter(entry -> key(entry).equals(key))
                .flatMap(entry -> ((MappingNode) entry.getValueNode()).getValue().stream())
                .toList();
    }

    private static String key(NodeTuple entry) {
        return ((ScalarNode) entry.getKeyNode()).getValue();
    }
}

package io.github.formdiva.form;

import io.github.formdiva.definition.FileBudget;
import io.github.formdiva.definition.FormParser;
import io.github.formdiva.definition.FormSource;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.definition.Node;
import io.github.formdiva.definition.Nodes;
import io.github.formdiva.definition.Spelling;
import io.github.formdiva.model.FormEnvironment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Compiles a set of sources, each parent before the forms that extend it. */
final class FormLoader {

    private final FormEnvironment environment;
    private final Mistakes mistakes;
    private final Map<String, FormSource> sources = new LinkedHashMap<>();
    private final Map<String, Declaration> declared = new HashMap<>();
    private final Set<String> failed = new HashSet<>();
    private final Map<String, FileBudget> loads = new HashMap<>();

    FormLoader(FormEnvironment environment, Mistakes mistakes) {
        this.environment = environment;
        this.mistakes = mistakes;
    }

    Map<String, CompiledForm> load(List<FormSource> all) {
        for (FormSource source : all) {
            FormSource first = sources.putIfAbsent(source.name(), source);
            if (first != null) {
                Mistakes.Reporter report = mistakes.in(source.name());
                String problem = "The form is defined twice; the first is at " + first.place() + ".";
                report.add(source.place(), problem, "Rename or remove one of them.");
                FormParser.keys(source, report);
            }
        }
        sources.values().forEach(this::declare);
        // Parents first: of two equal mistakes the report keeps the first, which then names the form that has it.
        Map<String, CompiledForm> compiled = new HashMap<>();
        declared.values().stream()
                .sorted(Comparator.comparingInt(
                        declaration -> declaration.form().lineage().depth()))
                .forEach(declaration -> compiled.put(
                        declaration.form().name(), CompiledForm.compile(declaration, environment, mistakes)));
        Map<String, CompiledForm> forms = new LinkedHashMap<>();
        sources.keySet().stream()
                .filter(compiled::containsKey)
                .forEach(name -> forms.put(name, Objects.requireNonNull(compiled.get(name))));
        return forms;
    }

    /** Climbs to a form that is known or has no parent, and declares the way back down. */
    private void declare(FormSource start) {
        Map<String, FormSource> way = new LinkedHashMap<>();
        FormSource source = start;
        while (source != null && !declared.containsKey(source.name()) && !failed.contains(source.name())) {
            way.put(source.name(), source);
            source = parentOf(source, way.keySet());
        }
        List<FormSource> downward = new ArrayList<>(way.values());
        Collections.reverse(downward);
        Declaration parent = source == null ? null : declared.get(source.name());
        for (FormSource next : downward) {
            if (parent == null && FormParser.parentOf(next) != null) {
                FormParser.keys(next, mistakes.in(next.name()));
                failed.add(next.name());
            } else {
                parent = Declaration.of(next, parent, environment, mistakes);
                declared.put(next.name(), parent);
                loads.computeIfAbsent(next.place().file(), file -> new FileBudget())
                        .add(parent.form(), mistakes);
            }
        }
    }

    private @Nullable FormSource parentOf(FormSource source, Set<String> way) {
        Node.Entry entry = FormParser.parentOf(source);
        if (entry == null) {
            return null;
        }
        String name = Objects.requireNonNull(Nodes.text(entry.value()));
        Mistakes.Reporter report = mistakes.in(source.name());
        if (way.contains(name)) {
            String cycle = way.stream().dropWhile(other -> !other.equals(name)).collect(Collectors.joining(" -> "));
            String problem = "The forms extend each other in a cycle: " + cycle + " -> " + name + ".";
            report.add(entry.place(), problem, "Remove one 'extends'.");
            return null;
        } else if (!sources.containsKey(name)) {
            List<String> others = sources.keySet().stream()
                    .filter(other -> !other.equals(source.name()))
                    .toList();
            report.add(
                    entry.place(),
                    "There is no form '" + name + "' to extend.",
                    others.isEmpty() ? "Declare it, or load its file too." : Spelling.suggest(name, others));
        }
        return sources.get(name);
    }
}

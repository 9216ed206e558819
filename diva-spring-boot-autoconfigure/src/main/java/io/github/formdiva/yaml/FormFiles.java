package io.github.formdiva.yaml;

import io.github.formdiva.definition.FormSource;
import io.github.formdiva.definition.Node;
import io.github.formdiva.definition.Node.Entry;
import io.github.formdiva.definition.Node.Mapping;
import io.github.formdiva.definition.Node.Scalar;
import io.github.formdiva.definition.Nodes;
import io.github.formdiva.definition.Place;
import io.github.formdiva.error.Mistake;
import io.github.formdiva.yaml.env.PropertyNames;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.springframework.core.io.Resource;
import org.springframework.util.StringUtils;

/** Reads the forms of one form file. */
public final class FormFiles {

    private final Resource resource;
    private final Predicate<Mapping> isOneForm;
    private final Consumer<Mistake> mistakes;
    private final List<FormSource> forms = new ArrayList<>();

    private FormFiles(Resource resource, Predicate<Mapping> isOneForm, Consumer<Mistake> mistakes) {
        this.resource = resource;
        this.isOneForm = isOneForm;
        this.mistakes = mistakes;
    }

    /**
     * Returns the forms that could be read, and reports the others. Each document holds forms by name or, when
     * {@code isOneForm} says so, the keys of one form, which is named after the file.
     */
    public static List<FormSource> read(Resource resource, Predicate<Mapping> isOneForm, Consumer<Mistake> mistakes) {
        FormFiles reader = new FormFiles(resource, isOneForm, mistakes);
        String file = ResourceNames.of(resource);
        try {
            new YamlComposer(SourceText.read(resource), file, mistakes, (mark, text) -> {}).compose(reader::add);
        } catch (UnreadableYamlException e) {
            mistakes.accept(e.in(file));
        } catch (IOException e) {
            String problem = "The file cannot be read: " + e.getMessage();
            String fix = "Check that it exists and that the application may read it.";
            mistakes.accept(new Place(file, 0).mistake(problem, fix));
        }
        return List.copyOf(reader.forms);
    }

    public static List<FormSource> byName(Mapping forms) {
        return forms.entries().stream()
                .map(form -> new FormSource(form.key(), form.value(), form.place()))
                .toList();
    }

    private void add(Node document) {
        if (document instanceof Mapping mapping) {
            if (!mapping.entries().isEmpty()) {
                addMapping(mapping);
            }
        } else if (!Nodes.isNull(document)) {
            String problem =
                    "A form file holds a map, but this is " + (document instanceof Scalar ? "text." : "a list.");
            String fix = "Start with a form's name and a colon, or with 'fields:'.";
            mistakes.accept(document.place().mistake(problem, fix));
        }
    }

    private void addMapping(Mapping document) {
        if (isOneForm.test(document)) {
            addNamedAfterFile(document);
            return;
        }
        for (FormSource form : byName(document)) {
            if (isWrapper(form)) {
                String problem = "A form file holds what stands below 'diva.forms', but this one has '" + form.name()
                        + ":' around its forms.";
                String fix = "Remove the 'diva:' and 'forms:' lines. Settings belong in application.yml.";
                mistakes.accept(form.place().mistake(problem, fix));
            } else {
                forms.add(form);
            }
        }
    }

    private void addNamedAfterFile(Mapping form) {
        String filename = resource.getFilename();
        if (filename == null) {
            String problem = "The form has no name, and no file to be named after.";
            mistakes.accept(form.place().mistake(problem, "Put its keys below a name, as in 'contact:'."));
        } else {
            forms.add(new FormSource(StringUtils.stripFilenameExtension(filename), form, form.place()));
        }
    }

    private boolean isWrapper(FormSource form) {
        if (!(form.body() instanceof Mapping body)) {
            return false;
        }
        return switch (PropertyNames.relaxed(form.name())) {
            case "diva" -> body.entries().stream().map(Entry::key).anyMatch("forms"::equalsIgnoreCase);
            case "diva.forms" -> true;
            case "forms" -> !isOneForm.test(body);
            default -> false;
        };
    }
}

package io.github.formdiva.yaml;

import io.github.formdiva.definition.Node.Entry;
import io.github.formdiva.definition.Node.Mapping;
import io.github.formdiva.yaml.PropertyNames.Step;
import java.util.ArrayList;
import java.util.List;

/** Finds {@code diva.forms} in a document of application.yml, where a key may stand for several levels. */
final class NestedForms {

    /** A value with its path below {@code diva.forms}. */
    record Part(List<Step> path, Entry entry) {}

    private static final int FORMS = 2;

    private NestedForms() {}

    static List<Part> in(Mapping document) {
        List<Part> parts = new ArrayList<>();
        collect(List.of(), document, parts);
        return parts;
    }

    /** Keys are cut at dots down to those of a form. Deeper ones may be data, such as {@code address.city}. */
    private static void collect(List<Step> above, Mapping mapping, List<Part> parts) {
        for (Entry entry : mapping.entries()) {
            List<Step> path = new ArrayList<>(above);
            path.addAll(above.size() == FORMS ? formSteps(entry) : PropertyNames.steps(entry.key()));
            boolean inForms = PropertyNames.startWithForms(path);
            boolean towardsForms = path.size() == 1 && path.get(0).is("diva");
            if (entry.value() instanceof Mapping below && (towardsForms || (inForms && path.size() <= FORMS + 1))) {
                if (inForms) {
                    Entry empty = new Entry(entry.key(), new Mapping(List.of(), below.place()), entry.place());
                    parts.add(new Part(path.subList(FORMS, path.size()), empty));
                }
                collect(path, below, parts);
            } else if (inForms) {
                parts.add(new Part(path.subList(FORMS, path.size()), entry));
            }
        }
    }

    /** {@code customer.edit:} above a map is a form's name, as it is in a form file. */
    private static List<Step> formSteps(Entry entry) {
        List<Step> steps = PropertyNames.steps(entry.key());
        boolean isName = entry.value() instanceof Mapping
                && !entry.key().contains("[")
                && steps.stream().noneMatch(step -> step.is(PropertyNames.OVERRIDE));
        return isName ? List.of(new Step(entry.key(), false)) : steps;
    }
}

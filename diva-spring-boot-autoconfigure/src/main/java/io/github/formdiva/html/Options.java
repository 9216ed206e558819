package io.github.formdiva.html;

import io.github.formdiva.error.UsageException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The options of a select or a radio group. Immutable: each method returns a changed copy. */
public final class Options {

    record Option(String value, String label, @Nullable String cssClass, boolean selected) {}

    private final List<String> values;
    private final Map<String, String> labels;
    private final Map<String, String> classes;
    private final Set<String> selected;

    private Options(
            List<String> values, Map<String, String> labels, Map<String, String> classes, Set<String> selected) {
        this.values = values;
        this.labels = labels;
        this.classes = classes;
        this.selected = selected;
    }

    /** These values in this order, each its own label, none selected. */
    public static Options of(String... values) {
        return of(List.of(values));
    }

    /** The same, from a collection. */
    public static Options of(Collection<String> values) {
        return new Options(List.copyOf(values), Map.of(), Map.of(), Set.of());
    }

    /** Sets the labels, by option value. A value without one is its own label. */
    public Options labels(Map<String, String> labelsByValue) {
        return new Options(values, Map.copyOf(labelsByValue), classes, selected);
    }

    /** Sets the CSS class of each option or radio button, by option value. */
    public Options classes(Map<String, String> classesByValue) {
        return new Options(values, labels, Map.copyOf(classesByValue), selected);
    }

    /** Selects these values and no others. One that is not offered has no effect. */
    public Options selected(String... selectedValues) {
        return new Options(values, labels, classes, Set.copyOf(List.of(selectedValues)));
    }

    List<Option> forManyChoices() {
        return values.stream()
                .map(value -> new Option(
                        value, labels.getOrDefault(value, value), classes.get(value), selected.contains(value)))
                .toList();
    }

    List<Option> forOneChoice(String controlName) {
        List<Option> options = forManyChoices();
        if (options.stream().filter(Option::selected).count() > 1) {
            throw new UsageException(
                    "html.options",
                    "[_1] takes one choice, but several options are selected. Select one, or use scrollingList().",
                    controlName);
        }
        return options;
    }
}

package io.github.formdiva.model;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The value of {@code show_when} or {@code required_when}. It holds when all conditions of any alternative do. */
public record Conditions(List<List<Condition>> alternatives) {
    public static final Conditions ALWAYS = new Conditions(List.of(List.of()));
    public static final Conditions NEVER = new Conditions(List.of());

    public boolean hold(Predicate<Condition> holds) {
        return alternatives.stream().anyMatch(all -> all.stream().allMatch(holds));
    }

    public Stream<Condition> all() {
        return alternatives.stream().flatMap(List::stream);
    }

    public Stream<FormField> fields() {
        return all().flatMap(Condition::fields);
    }

    /** Without the alternatives that have such a condition. */
    public Conditions without(Predicate<Condition> unwanted) {
        return new Conditions(alternatives.stream()
                .filter(all -> all.stream().noneMatch(unwanted))
                .toList());
    }
}

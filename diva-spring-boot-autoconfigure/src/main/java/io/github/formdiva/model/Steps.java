package io.github.formdiva.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pages of a form with {@code steps}. */
public final class Steps {

    /** The name of the page that shows the answers. */
    public static final String REVIEW = "review";

    /** One page of fields, which the layout field holds. */
    public record Step(String name, FormField layout) {}

    private final List<Step> all;
    private final boolean hasReview;
    private final boolean resumes;
    private final Map<FormField, Step> byField = new HashMap<>();

    public Steps(List<Step> all, boolean hasReview, boolean resumes) {
        this.all = all;
        this.hasReview = hasReview;
        this.resumes = resumes;
        all.forEach(step -> index(step.layout(), step));
    }

    private void index(FormField field, Step step) {
        byField.put(field, step);
        Stream.ofNullable(field.links().fileName).forEach(name -> byField.put(name, step));
        field.children().forEach(child -> index(child, step));
        field.rowFields().deep().forEach(cell -> byField.put(cell, step));
    }

    public List<Step> all() {
        return all;
    }

    public boolean hasReview() {
        return hasReview;
    }

    public boolean resumes() {
        return resumes;
    }

    public @Nullable Step find(@Nullable String name) {
        return all.stream().filter(step -> step.name().equals(name)).findFirst().orElse(null);
    }

    /** Whether both fields stand in steps, and the first in a later one. */
    public boolean isLater(FormField field, FormField than) {
        Step one = of(field);
        Step other = of(than);
        return one != null && other != null && all.indexOf(one) > all.indexOf(other);
    }

    /** The step that holds a field, at any depth. Null for one of the form's {@code hidden} fields. */
    public @Nullable Step of(FormField field) {
        return byField.get(field);
    }
}

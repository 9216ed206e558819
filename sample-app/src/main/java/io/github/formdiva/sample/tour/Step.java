package io.github.formdiva.sample.tour;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The pages of the tour, in order, each with the forms whose YAML it shows. It renders the last. */
enum Step {
    BLANK("contact"),
    PREFILL("contact"),
    ENTITY("talk"),
    DERIVED("contact", "contact-short"),
    OPTIONS("booking"),
    VALUES("talk"),
    FILE("feedback");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<String> forms;

    Step(String... forms) {
        this.forms = List.of(forms);
    }

    static Step at(String path) {
        return Arrays.stream(values())
                .filter(step -> step.path().equals(path))
                .findFirst()
                .orElseThrow();
    }

    String path() {
        return name().toLowerCase(Locale.ROOT);
    }

    List<String> forms() {
        return forms;
    }

    String form() {
        return forms.get(forms.size() - 1);
    }
}

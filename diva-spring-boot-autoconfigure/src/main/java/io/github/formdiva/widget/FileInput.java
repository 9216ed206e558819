package io.github.formdiva.widget;

import io.github.formdiva.Widget;
import java.util.Set;

/** One file, or with {@code multiple} several. Binding reads the request's parts itself. */
final class FileInput implements Widget {

    @Override
    public String type() {
        return "file";
    }

    @Override
    public String inputType() {
        return "file";
    }

    @Override
    public Set<String> keys() {
        return Set.of("max_size");
    }

    @Override
    public void compile(Field field, Plan plan) {
        plan.markup(plan.control("file").toString());
    }
}

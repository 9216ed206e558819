package io.github.formdiva.widget;

import io.github.formdiva.html.Element;
import java.lang.reflect.Field;
import java.util.List;

/** A file input. In a request it carries the limits that the script checks before sending. */
final class FileInput extends BuiltInWidget {

    private static final List<String> CHECKS =
            List.of("file", "max-size", "too-large", "max-total", "too-much", "wrong-type");

    FileInput() {
        super(List.of("file"), "file", List.of("max_size"), Trait.ASSETS);
    }

    @Override
    public void compile(Field field, Plan plan) {
        Element input = plan.control("file");
        plan.markup(input.openStartTag()).slot((state, out) -> {
            for (String check : CHECKS) {
                String text = state.part(check);
                if (text != null) {
                    out.markup(" data-diva-" + check + "=\"").text(text).markup("\"");
                }
            }
        });
        plan.markup(input.closeStartTag());
    }
}

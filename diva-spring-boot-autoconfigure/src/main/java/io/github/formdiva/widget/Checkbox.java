package io.github.formdiva.widget;

import io.github.formdiva.html.Element;
import io.github.formdiva.value.WireText;
import java.lang.reflect.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A single checkbox for a boolean. */
final class Checkbox extends BuiltInWidget implements StandardControl {

    Checkbox() {
        super(List.of("checkbox"), "checkbox", List.of("checked"));
    }

    @Override
    public void compile(Field field, Plan plan) {
        Element box = plan.control("checkbox").attr("value", "true");
        String checked = Inputs.flag("checked", plan.html());
        plan.markup(box.openStartTag())
                .slot((state, out) -> out.markup(state.text().equals("true") ? checked : ""))
                .markup(box.closeStartTag() + plan.marker());
    }

    /** Other clients post {@code on}, {@code 1} or {@code false}, and a hidden field posts its value or a blank. */
    @Override
    public @Nullable List<String> read(Field field, Post post) {
        List<String> posted = post.values();
        if (posted == null) {
            return post.isMarked() ? WireText.UNTICKED : null;
        }
        return WireText.boxTexts(posted);
    }
}

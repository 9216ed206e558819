package io.github.formdiva.widget;

import io.github.formdiva.Widget;
import io.github.formdiva.html.Element;
import io.github.formdiva.value.WireText;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One box for yes or no. */
final class Checkbox implements Widget {

    @Override
    public String type() {
        return "checkbox";
    }

    @Override
    public Set<String> keys() {
        return Set.of("checked");
    }

    @Override
    public String inputType() {
        return "checkbox";
    }

    @Override
    public void compile(Field field, Plan plan) {
        Element box = plan.control("checkbox").attr("value", "true");
        String checked = Inputs.flag("checked", plan.html());
        plan.markup(box.openStartTag())
                .slot((state, out) -> out.markup(state.text().equals("true") ? checked : ""))
                .markup(box.closeStartTag() + plan.marker());
    }

    /** Other clients post {@code on}, {@code 1} or {@code false}, and a hidden box posts its value or nothing. */
    @Override
    public @Nullable List<String> read(Field field, Post post) {
        List<String> posted = post.values();
        if (posted == null) {
            return post.isMarked() ? WireText.UNTICKED : null;
        }
        boolean ticked = false;
        boolean blank = true;
        for (String text : posted) {
            Boolean yes = WireText.bool(text.strip());
            if (yes == null && !text.isBlank()) {
                return List.of(text);
            }
            ticked |= Boolean.TRUE.equals(yes);
            blank &= yes == null;
        }
        return blank ? List.of("") : ticked ? WireText.TICKED : WireText.UNTICKED;
    }
}

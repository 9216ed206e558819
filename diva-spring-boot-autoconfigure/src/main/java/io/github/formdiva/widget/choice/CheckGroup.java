package io.github.formdiva.widget.choice;

import io.github.formdiva.widget.BuiltInWidget;
import io.github.formdiva.widget.Inputs;
import io.github.formdiva.widget.StandardControl;
import java.lang.reflect.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One radio button or checkbox for each option. A {@code checkbox} field becomes this when it has options. */
public final class CheckGroup extends BuiltInWidget implements StandardControl {

    private final boolean isRadio;

    public CheckGroup(List<String> names, Trait... traits) {
        super(names, List.of(COLUMNS, "labels"), traits);
        this.isRadio = type().equals("radio");
    }

    @Override
    public void compile(Field field, Plan plan) {
        CheckRows rows = new CheckRows(plan.control(type()), field, plan);
        inColumns(field, plan, () -> plan.slot(new OptionList(plan, rows, "")));
        plan.markup(isRadio ? Inputs.shown(field, plan) : plan.marker());
    }

    @Override
    public @Nullable List<String> read(Field field, Post post) {
        return isRadio ? post.values() : Inputs.markedValues(post);
    }
}

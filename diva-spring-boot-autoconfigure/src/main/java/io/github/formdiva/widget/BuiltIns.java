package io.github.formdiva.widget;

import io.github.formdiva.Widget;
import io.github.formdiva.Widget.Trait;
import io.github.formdiva.widget.choice.CheckGroup;
import io.github.formdiva.widget.choice.Chooser;
import io.github.formdiva.widget.choice.Membership;
import io.github.formdiva.widget.choice.Select;
import io.github.formdiva.widget.choice.Tree;
import io.github.formdiva.widget.content.ContentWidgets;
import io.github.formdiva.widget.layout.Fieldset;
import io.github.formdiva.widget.layout.Panel;
import io.github.formdiva.widget.layout.ScrollPin;
import io.github.formdiva.widget.layout.Tabs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The types that Diva ships. */
public final class BuiltIns {

    private BuiltIns() {}

    /** If two widgets have the same name, the later one is used. */
    public static List<Widget> all() {
        List<Widget> widgets = new ArrayList<>();
        widgets.add(new SimpleInput(List.of("text", "textfield")));
        Stream.of("search", "tel", "url", "email", "color", "hidden", "textarea")
                .forEach(type -> widgets.add(new SimpleInput(List.of(type))));
        Stream.of("number", "range", "date", "month", "week", "time")
                .forEach(type -> widgets.add(new MeasuredInput(type, Set.of())));
        widgets.add(new MeasuredInput("datetime-local", Set.of("datetime")));
        Collections.addAll(
                widgets,
                new Password(),
                new FileInput(),
                new Select(List.of("select", "popupMenu"), Trait.OPTIONS),
                new Select(List.of("scrollingList"), Trait.OPTIONS, Trait.MULTIPLE),
                new CheckGroup(List.of("radio", "radioGroup"), Trait.OPTIONS, Trait.GROUP),
                new CheckGroup(List.of("checkbox", "checkboxes"), Trait.OPTIONS, Trait.GROUP, Trait.MULTIPLE),
                new Checkbox(),
                new InputButton("submit", "submit"),
                new InputButton("reset", "reset"),
                new InputButton("input-button", "button"),
                new InputButton("input-image", "image"),
                new Button(),
                new Slider(),
                new Money(),
                new Membership(),
                new Tree(),
                new Fieldset(),
                new Tabs(),
                new Panel(),
                new ScrollPin(),
                new Rows(),
                new Freelist(),
                new Chooser());
        widgets.addAll(ContentWidgets.all());
        return widgets;
    }
}

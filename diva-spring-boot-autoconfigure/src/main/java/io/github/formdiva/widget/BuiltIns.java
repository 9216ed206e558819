package io.github.formdiva.widget;

import io.github.formdiva.Widget;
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

    /** Of two with the same name the later wins. */
    public static List<Widget> all() {
        List<Widget> widgets = new ArrayList<>();
        widgets.add(new TextInput("text", Set.of("textfield")));
        Stream.of("search", "tel", "url", "email").forEach(type -> widgets.add(new TextInput(type, Set.of())));
        Stream.of("number", "range", "date", "month", "week", "time")
                .forEach(type -> widgets.add(new MeasuredInput(type, Set.of())));
        widgets.add(new MeasuredInput("datetime-local", Set.of("datetime")));
        Collections.addAll(
                widgets,
                new ColorInput(),
                new HiddenInput(),
                new Textarea(),
                new Password(),
                new FileInput(),
                new Select(),
                new ScrollingList(),
                new RadioGroup(),
                new CheckboxGroup(),
                new Checkbox(),
                new InputButton("submit", "submit"),
                new InputButton("reset", "reset"),
                new InputButton("input-button", "button"),
                new InputButton("input-image", "image"),
                new Button(),
                new Slider(),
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

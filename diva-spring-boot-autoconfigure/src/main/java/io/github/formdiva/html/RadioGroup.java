package io.github.formdiva.html;

import io.github.formdiva.error.UsageException;
import io.github.formdiva.html.Options.Option;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Radio buttons, each inside its label; {@link #toString()} gives their markup. Mutable and not thread-safe. */
public final class RadioGroup {

    private record Button(Element input, String label) {}

    private final Html html;
    private final List<Button> buttons;
    private int columns;
    private @Nullable String labelClass;

    RadioGroup(Html html, String name, List<Option> options) {
        this.html = html;
        this.buttons = options.stream()
                .map(option -> new Button(
                        html.radioButton(name, option.value())
                                .addClass(option.cssClass())
                                .flag("checked", option.selected()),
                        option.label()))
                .toList();
    }

    /** Ends each full row of this many buttons with a line break. Zero, the default, writes no breaks. */
    public RadioGroup columns(int count) {
        if (count < 0) {
            throw new UsageException("html.columns", "The number of columns is [_1], but must be 0 or more.", count);
        }
        this.columns = count;
        return this;
    }

    /** Sets the class of every label. */
    public RadioGroup labelClass(@Nullable String classes) {
        this.labelClass = classes;
        return this;
    }

    /** Sets an attribute, such as {@code onchange}, on every button. Null removes it. */
    public RadioGroup attr(String name, @Nullable String value) {
        buttons.forEach(button -> button.input().attr(name, value));
        return this;
    }

    /** The labels, their buttons and the line breaks. */
    @Override
    public String toString() {
        StringBuilder out = new StringBuilder();
        int written = 0;
        for (Button button : buttons) {
            out.append(html.element("label")
                    .addClass(labelClass)
                    .child(button.input())
                    .text(button.label()));
            written++;
            if (columns > 0 && written % columns == 0) {
                out.append(html.element("br"));
            }
        }
        return out.toString();
    }
}

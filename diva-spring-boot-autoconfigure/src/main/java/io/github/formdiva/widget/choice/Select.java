package io.github.formdiva.widget.choice;

import io.github.formdiva.definition.Spelling;
import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import io.github.formdiva.widget.BuiltInWidget;
import io.github.formdiva.widget.Inputs;
import io.github.formdiva.widget.StandardControl;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Objects;

/** A drop-down list, or with {@code multiple} a list box. */
public final class Select extends BuiltInWidget implements StandardControl {

    public Select(List<String> names, Trait... traits) {
        super(names, List.of("labels"), traits);
    }

    @Override
    public void compile(Field field, Plan plan) {
        plan.markup(plan.control("select").startTag());

        plan.slot(new OptionList(plan, new OptionElements(plan.html(), plan.id()), blank(field, plan)));
        plan.markup("</select>" + (field.isMultiple() ? plan.marker() : ""));
    }

    /** Without an empty option a browser would choose the first, and post it as if the user had. */
    private static String blank(Field field, Plan plan) {
        Boolean wanted = Spelling.parseBoolean(Objects.requireNonNullElse(field.text("blank"), "true"));
        if (field.isMultiple() || Boolean.FALSE.equals(wanted)) {
            return "";
        }
        String text = plan.translated("blank");
        if (text == null || Spelling.parseBoolean(text) != null) {
            text = Objects.requireNonNullElse(plan.translated("placeholder"), "");
        }
        // An option needs a text or a label that is not empty.
        Element option = plan.html().element("option").attr("value", "");
        return option.attr("label", text.isBlank() ? " " : null).text(text).toString();
    }

    private record OptionElements(Html html, boolean hasPlainId, String selected, String disabled)
            implements OptionList.Look {

        OptionElements(Html html, String id) {
            this(html, html.escapeText(id).equals(id), Inputs.flag("selected", html), Inputs.flag("disabled", html));
        }

        @Override
        public void option(Option option, String id, boolean chosen, StringBuilder out) {
            String value = html.escapeText(option.text());
            // The id is made of the field's id and the value, and is the longest text here to scan.
            String escapedId = hasPlainId && value.equals(option.text()) ? id : html.escapeText(id);
            out.append("<option value=\"")
                    .append(value)
                    .append("\" id=\"")
                    .append(escapedId)
                    .append('"');
            if (chosen) {
                out.append(selected);
            }
            if (option.disabled()) {
                out.append(disabled);
            }
            if (option.label().isEmpty()) {
                out.append(" label=\" \"");
            }
            out.append('>').append(html.escapeText(option.label())).append("</option>");
        }

        @Override
        public String openGroup(String label) {
            return html.element("optgroup").attr("label", label).startTag();
        }

        @Override
        public String closeGroup() {
            return "</optgroup>";
        }
    }
}

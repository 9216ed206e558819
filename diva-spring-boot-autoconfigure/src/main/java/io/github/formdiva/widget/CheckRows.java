package io.github.formdiva.widget;

import io.github.formdiva.Theme;
import io.github.formdiva.Widget;
import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import org.jspecify.annotations.Nullable;

/** A radio button or checkbox with its label, for each option. */
final class CheckRows implements OptionList.Look {

    private final Html html;
    private final String openInput;
    private final String openLabel;
    private final String checked;
    private final String disabled;
    private final @Nullable String legendClasses;

    CheckRows(Element input, Widget.Field field, Widget.Plan plan) {
        this.html = plan.html();
        this.openInput =
                html.element("div").addClass(plan.classes(Theme.Part.CHECK_ROW)).startTag() + input.openStartTag()
                        + " id=\"";
        this.openLabel = input.closeStartTag()
                + html.element("label")
                        .addClass(plan.classes(Theme.Part.CHECK_LABEL))
                        .openStartTag() + " for=\"";
        this.checked = Inputs.flag("checked", html);
        this.disabled = field.isEditable() ? Inputs.flag("disabled", html) : "";
        this.legendClasses = plan.classes(Theme.Part.LEGEND);
    }

    static void compile(String kind, Widget.Field field, Widget.Plan plan) {
        Columns.around(
                field, plan, () -> plan.slot(new OptionList(plan, new CheckRows(plan.control(kind), field, plan), "")));
    }

    @Override
    public void option(Widget.Option option, String id, boolean chosen, StringBuilder out) {
        String escapedId = html.escapeText(id);
        out.append(openInput)
                .append(escapedId)
                .append("\" value=\"")
                .append(html.escapeText(option.text()))
                .append('"');
        out.append(chosen ? checked : "").append(option.disabled() ? disabled : "");
        out.append(openLabel)
                .append(escapedId)
                .append("\">")
                .append(html.escapeText(option.label()))
                .append("</label></div>");
    }

    @Override
    public String openGroup(String label) {
        return "<fieldset class=\"diva-option-group\">"
                + html.element("legend").addClass(legendClasses).text(label);
    }

    @Override
    public String closeGroup() {
        return "</fieldset>";
    }
}

package io.github.formdiva.widget;

import io.github.formdiva.Widget;
import io.github.formdiva.definition.Words;
import io.github.formdiva.html.Html;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A drop-down list, or with {@code multiple} a list box. */
class Select implements Widget {

    @Override
    public String type() {
        return "select";
    }

    @Override
    public Set<String> aliases() {
        return Set.of("popupMenu");
    }

    @Override
    public Set<String> keys() {
        return Set.of("labels");
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.OPTIONS);
    }

    @Override
    public void compile(Field field, Plan plan) {
        plan.markup(plan.control("select").startTag());

        plan.slot(new OptionList(plan, new OptionElements(plan.html(), plan.id()), blank(field, plan)));
        plan.markup("</select>" + (field.isMultiple() ? plan.marker() : ""));
    }

    /** Without an empty option a browser would choose the first, and post it as if the user had. */
    private static String blank(Field field, Plan plan) {
        Boolean wanted = Words.flag(Objects.requireNonNullElse(field.text("blank"), "true"));
        if (field.isMultiple() || Boolean.FALSE.equals(wanted)) {
            return "";
        }
        String text = plan.translated("blank");
        if (text == null || Words.flag(text) != null) {
            text = Objects.requireNonNullElse(plan.translated("placeholder"), "");
        }
        // An option needs a text or a label that is not empty.
        return plan.html()
                .element("option")
                .attr("value", "")
                .attr("label", text.isBlank() ? " " : null)
                .text(text)
                .toString();
    }

    @Override
    public @Nullable List<String> read(Field field, Post post) {
        return Inputs.markedValues(post);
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

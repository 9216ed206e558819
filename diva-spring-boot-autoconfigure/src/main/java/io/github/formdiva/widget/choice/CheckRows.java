package io.github.formdiva.widget.choice;

import io.github.formdiva.Theme;
import io.github.formdiva.Widget;
import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import io.github.formdiva.widget.ChoiceStructure;
import io.github.formdiva.widget.Holes;
import io.github.formdiva.widget.Inputs;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A radio button or checkbox with its label, for each option. */
final class CheckRows implements OptionList.Look {

    private final Html html;
    private final String openInput;
    private final String closeInput;
    private final String[] pieces;
    private final Piece[] kinds;
    private final String checked;
    private final String disabled;
    private final @Nullable String legendClasses;

    private enum Piece {
        MARKUP,
        CONTROL,
        ID,
        TITLE
    }

    CheckRows(Element input, Widget.Field field, Widget.Plan plan) {
        this.html = plan.html();
        this.openInput = input.openStartTag() + " id=\"";
        this.closeInput = input.closeStartTag();
        this.pieces = Holes.cut(ChoiceStructure.ofOption(field, plan)).toArray(new String[0]);
        Map<String, Piece> holes = Map.of(Holes.CONTROL, Piece.CONTROL, Holes.ID, Piece.ID, Holes.TITLE, Piece.TITLE);
        this.kinds = Stream.of(pieces)
                .map(piece -> holes.getOrDefault(piece, Piece.MARKUP))
                .toArray(Piece[]::new);
        this.checked = Inputs.flag("checked", html);
        this.disabled = field.isEditable() ? Inputs.flag("disabled", html) : "";
        this.legendClasses = plan.classes(Theme.Part.LEGEND);
    }

    @Override
    public void option(Widget.Option option, String id, boolean chosen, StringBuilder out) {
        String escapedId = html.escapeText(id);
        for (int i = 0; i < pieces.length; i++) {
            switch (kinds[i]) {
                case MARKUP -> out.append(pieces[i]);
                case ID -> out.append(escapedId);
                case TITLE -> out.append(html.escapeText(option.label()));
                case CONTROL -> {
                    out.append(openInput).append(escapedId).append("\" value=\"");
                    out.append(html.escapeText(option.text())).append('"');
                    out.append(chosen ? checked : "").append(option.disabled() ? disabled : "");
                    out.append(closeInput);
                }
            }
        }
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

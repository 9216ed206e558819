package io.github.formdiva.html;

import static io.github.formdiva.html.Html.HTML;
import static io.github.formdiva.html.Html.XHTML;
import static io.github.formdiva.html.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class ControlsTest {

    private final Options sizes = Options.of("s", "m", "l").labels(Map.of("s", "<Small>"));

    @Test
    void eachShortcutIsAnInputOfItsType() {
        assertThat(HTML.textField("n", "\"")).hasToString("<input type=\"text\" name=\"n\" value=\"&quot;\">");
        assertThat(HTML.passwordField("n")).hasToString("<input type=\"password\" name=\"n\">");
        assertThat(HTML.hidden("n", null)).hasToString("<input type=\"hidden\" name=\"n\">");
        assertThat(HTML.checkbox("n", "v")).hasToString("<input type=\"checkbox\" name=\"n\" value=\"v\">");
        assertThat(HTML.radioButton("n", "")).hasToString("<input type=\"radio\" name=\"n\" value=\"\">");
        assertThat(HTML.button("n", "Go")).hasToString("<input type=\"button\" name=\"n\" value=\"Go\">");
        assertThat(XHTML.submit(null, "Go")).hasToString("<input type=\"submit\" value=\"Go\" />");
        assertThat(HTML.imageButton("n", "go.png", "Go"))
                .hasToString("<input type=\"image\" name=\"n\" src=\"go.png\" alt=\"Go\">");
    }

    @Test
    void popupMenuHasLabelsClassesAndASelection() {
        assertThat(HTML.popupMenu("size", sizes.classes(Map.of("l", "rare")).selected("m"))
                        .attr("id", "i"))
                .hasToString(
                        "<select name=\"size\" id=\"i\"><option value=\"s\">&lt;Small&gt;</option>"
                                + "<option value=\"m\" selected>m</option><option value=\"l\" class=\"rare\">l</option></select>");
    }

    @Test
    void scrollingListSelectsSeveral() {
        assertThat(XHTML.scrollingList("n", Options.of("a", "b").selected("b", "a", "absent")))
                .hasToString("<select name=\"n\" multiple=\"multiple\">"
                        + "<option value=\"a\" selected=\"selected\">a</option>"
                        + "<option value=\"b\" selected=\"selected\">b</option></select>");
    }

    @Test
    void aSingleChoiceRefusesSeveral() {
        String message =
                "'size' takes one choice, but several options are selected. Select one, or use scrollingList().";

        assertRefused(() -> HTML.popupMenu("size", sizes.selected("s", "m")), "html.options", message);
        assertRefused(() -> HTML.radioGroup("size", sizes.selected("s", "m")), "html.options", message);
    }

    @Test
    void radioGroupBreaksAfterEachFullRow() {
        assertThat(HTML.radioGroup("n", sizes.selected("m")).columns(2))
                .hasToString("<label><input type=\"radio\" name=\"n\" value=\"s\">&lt;Small&gt;</label>"
                        + "<label><input type=\"radio\" name=\"n\" value=\"m\" checked>m</label><br>"
                        + "<label><input type=\"radio\" name=\"n\" value=\"l\">l</label>");
    }

    @Test
    void radioGroupSetsClassesAndAttributes() {
        var options = Options.of("a").classes(Map.of("a", "first"));

        assertThat(XHTML.radioGroup("n", options).labelClass("pick").attr("onchange", "go('a')"))
                .hasToString("<label class=\"pick\"><input type=\"radio\" name=\"n\" value=\"a\" class=\"first\""
                        + " onchange=\"go(&#39;a&#39;)\" />a</label>");
    }

    @Test
    void radioGroupRefusesNegativeColumns() {
        assertRefused(
                () -> HTML.radioGroup("n", sizes).columns(-1),
                "html.columns",
                "The number of columns is '-1', but must be 0 or more.");
    }
}

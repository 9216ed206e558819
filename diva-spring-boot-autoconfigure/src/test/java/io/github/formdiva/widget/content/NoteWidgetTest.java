package io.github.formdiva.widget.content;

import static io.github.formdiva.widget.content.Pages.HOSTILE;
import static io.github.formdiva.widget.content.Pages.assertMarkup;
import static io.github.formdiva.widget.content.Pages.assertStaysText;
import static io.github.formdiva.widget.content.Pages.render;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;

class NoteWidgetTest {

    @Test
    void roundsItsWidthUpToAClass() {
        assertMarkup(
                render("{name: f, type: note, text: Mind the gap, width: 45}"),
                "<div class='diva-scroll diva-max-width-50'>"
                        + "<p id='formdiva_f' role='note' class='diva-note'>Mind the gap</p></div>");
    }

    @Test
    void keepsDataAsText() {
        assertStaysText(render("{name: f, type: note, text: Other}", HOSTILE));
    }

    @Test
    void isTranslatedUnderItsName() {
        Site site = new Site("{name: greeting, type: note, text: Hello}");
        site.messages.addMessage("diva.page.greeting.text", Locale.GERMAN, "Guten Tag");
        site.request.addPreferredLocale(Locale.GERMAN);

        assertThat(site.render().text()).isEqualTo("Guten Tag");
    }
}

package io.github.formdiva.widget.content;

import static io.github.formdiva.widget.content.Pages.HOSTILE;
import static io.github.formdiva.widget.content.Pages.assertMarkup;
import static io.github.formdiva.widget.content.Pages.assertMistake;
import static io.github.formdiva.widget.content.Pages.render;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class ImageWidgetTest {

    @Test
    void takesTodaysKeysAndTheManuals() {
        String image = "<img id='formdiva_f' class='diva-image' width='40' src='/a.png' alt='A map'>";

        assertMarkup(render("{name: f, type: image, src: /a.png, alt: A map, width: 40}"), image);
        assertMarkup(render("{name: f, type: image, text: /a.png, fhelp: A map, width: 40}"), image);
    }

    @Test
    void keepsDataAsText() {
        Element image = render("{name: f, type: image}", Map.of("src", "/b\".png", "alt", HOSTILE))
                .selectFirst("img");

        assertThat(image.attr("src")).isEqualTo("/b%22.png");
        assertThat(image.attr("alt")).isEqualTo(HOSTILE);
    }

    @Test
    void writesNoImageForABadUrl() {
        assertMarkup(
                render("{name: f, type: image, alt: A}", "data:image/svg+xml,<svg/>"), "<span id='formdiva_f'></span>");
    }

    @Test
    void needsADescriptionWhichMayBeEmpty() {
        assertMistake("{type: image, src: /a.png}", "The image has no description.");
        assertThat(render("{type: image, src: /a.png, alt: ''}")
                        .select("img[alt]")
                        .eachAttr("alt"))
                .containsExactly("");
    }
}

package io.github.formdiva.widget;

import static io.github.formdiva.support.Markup.select;
import static io.github.formdiva.widget.Controls.filled;
import static io.github.formdiva.widget.Controls.posted;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SliderTest {

    @Test
    void showsItsValueAndUnit() {
        var markup = filled("type: slider, min: 1, max: 9, unit: kg", 7);

        assertThat(select(markup, "input[type=range][min=1][max=9]").val()).isEqualTo("7");
        assertThat(select(markup, "span:has(output[for=formdiva_f])").text()).isEqualTo("7 kg");
        assertThat(select(filled("type: slider, display: false", 7), "output")).isEmpty();
    }

    @Test
    void checksItsBounds() {
        assertThat(posted("type: slider, max: 9", "f", "9").isValid()).isTrue();
        assertThat(posted("type: slider, max: 9", "f", "10")
                        .errors()
                        .getFieldError("f")
                        .getCode())
                .isEqualTo("max");
    }
}

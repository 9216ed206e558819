package io.github.formdiva.widget;

import static io.github.formdiva.support.Definitions.field;
import static io.github.formdiva.support.Definitions.report;
import static io.github.formdiva.support.Markup.select;
import static io.github.formdiva.widget.Controls.blank;
import static io.github.formdiva.widget.Controls.control;
import static io.github.formdiva.widget.Controls.posted;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ButtonTest {

    @Test
    void tellsThatItWasPressedAndIsNotStored() {
        var submission = posted(
                "type: button, default: draft",
                "f",
                control(blank("type: button, default: draft")).val());

        assertThat(submission.value("f")).isEqualTo("draft");
        assertThat(submission.apply()).isEmpty();
    }

    @Test
    void anImageInputIsPressedByItsCoordinates() {
        var submission = posted("type: input-image, attributes: {src: go.png}", "f.x", "3");

        assertThat(submission.isValid()).isTrue();
        assertThat(submission.value("f")).isEqualTo("true");
    }

    @Test
    void showsAnImageWithTheLabelAsItsText() {
        assertThat(select(blank("type: button, label: Send, src: go.png"), "button[name=f] > img[src=go.png]")
                        .attr("alt"))
                .isEqualTo("Send");
        assertThat(report("fields: [{name: f, type: button, src: 'data:x'}]")).contains("is not allowed");
    }

    @Test
    void isNotWhatEnterPresses() {
        assertThat(select(field("type: button").generate(), "[type=submit]").eachAttr("name"))
                .containsExactly("f");
        assertThat(select(field("type: button").generate(), "[type=submit]")
                        .first()
                        .hasAttr("name"))
                .isFalse();
    }

    @Test
    void hasNoValueForACondition() {
        assertThat(report("fields: [{name: go, type: button}, {name: x, show_when: {go: true}}]"))
                .contains("Nothing can depend on 'go'");
    }
}

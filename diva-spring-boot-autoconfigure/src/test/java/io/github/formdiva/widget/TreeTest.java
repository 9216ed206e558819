package io.github.formdiva.widget;

import static io.github.formdiva.support.Markup.select;
import static io.github.formdiva.widget.Controls.blank;
import static io.github.formdiva.widget.Controls.chosen;
import static io.github.formdiva.widget.Controls.filled;
import static io.github.formdiva.widget.Controls.posted;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TreeTest {

    private static final String KEYS = "type: tree, values: [{value: a, values: [a1]}, {group: B, values: [b1]}]";

    @Test
    void opensTheBranchOfTheChosenOption() {
        var markup = filled(KEYS, "a1");

        assertThat(chosen(markup)).containsExactly("a1");
        assertThat(select(markup, "details[open] input").eachAttr("value")).containsExactly("a1");
        assertThat(select(blank(KEYS + ", open: true"), "details[open]")).hasSize(2);
    }

    @Test
    void takesAnyOptionButNoHeading() {
        assertThat(posted(KEYS, "f", "a").apply()).containsEntry("f", "a");
        assertThat(posted(KEYS, "f", "B").isValid()).isFalse();
        assertThat(posted(KEYS, "f", "a", "b1").isValid()).isFalse();
        assertThat(posted(KEYS + ", multiple: true", "f", "a", "b1").apply()).containsEntry("f", List.of("a", "b1"));
    }

    @Test
    void losesNoOptionInACycle() {
        assertThat(select(blank("type: tree, values: [{value: a, group: b}, {value: b, group: a}]"), "[name=f]")
                        .eachAttr("value"))
                .containsExactlyInAnyOrder("a", "b");
    }
}

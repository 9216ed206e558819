package io.github.formdiva.widget;

import static io.github.formdiva.support.Markup.select;
import static io.github.formdiva.widget.Controls.filled;
import static io.github.formdiva.widget.Controls.posted;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class MembershipTest {

    private static final String KEYS = "type: membership, values: [a, b, c], chosen_label: Members";

    @Test
    void sortsTheOptionsIntoTwoLists() {
        var markup = filled(KEYS, List.of("b"));

        assertThat(select(markup, "[data-diva-list=available] input").eachAttr("value"))
                .containsExactly("a", "c");
        assertThat(select(markup, "[data-diva-list=chosen] [checked]").eachAttr("value"))
                .containsExactly("b");
        assertThat(select(markup, "legend").last().text()).isEqualTo("Members");
    }

    @Test
    void takesOnlyItsOptionsAndMayBeEmptied() {
        assertThat(posted(KEYS, "f", "a", "c").apply()).containsEntry("f", List.of("a", "c"));
        assertThat(posted(KEYS, "_f", "on").apply()).containsEntry("f", List.of());
        assertThat(posted(KEYS, "f", "z").errors().getFieldError("f").getCode()).isEqualTo("choice");
    }
}

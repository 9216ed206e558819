package io.github.formdiva.bind;

import static io.github.formdiva.bind.Posts.FORMS;
import static io.github.formdiva.bind.Posts.again;
import static io.github.formdiva.bind.Posts.bind;
import static io.github.formdiva.bind.Posts.during;
import static io.github.formdiva.bind.Posts.form;
import static io.github.formdiva.bind.Posts.map;
import static io.github.formdiva.bind.Posts.open;
import static io.github.formdiva.bind.Posts.post;
import static io.github.formdiva.bind.Posts.request;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.support.PostedForm;
import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Options that come with the call or from a source, and spell the stored value in another way. */
class SpellingsTest {

    static Stream<Arguments> cases() {
        return Stream.of(
                Arguments.of("select", false, List.of("1:Other", "0:Mine"), List.of("0")),
                Arguments.of("radio", true, List.of("yes:Mine", "no:Other"), List.of("yes")),
                Arguments.of("select", new BigDecimal("1.50"), List.of("1.5:Mine", "2:Other"), List.of("1.5")),
                Arguments.of("select", LocalTime.of(9, 0), Map.of("09:00:00", "Mine"), List.of("09:00:00")),
                Arguments.of("checkbox", List.of(7, 9), List.of("07:Mine", "08:Other"), List.of("07", "9")));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theOptionIsChosenAndComesBackUntouched(String type, Object stored, Object options, List<String> posted) {
        var form = form("fields: [{name: f, type: " + type + ", values: [x]}, {name: n, type: number}]");
        var target = map("f", stored);
        var values = Map.of("f", options);
        var page = during(request(), () -> PostedForm.of(FORMS.generate(form, target, values)));
        assertThat(page.parameters().get("f")).isEqualTo(posted);
        assertThat(during(request(), () -> FORMS.display(form, target, values)).html())
                .contains("Mine");

        var failed = during(page.forge("n", "x").request(), () -> FORMS.bind(form, target, values));
        assertThat(again(failed).page().select("option, [name=f]").eachAttr("value"))
                .isEqualTo(page.page().select("option, [name=f]").eachAttr("value"));

        var saved = during(again(failed).request(), () -> FORMS.bind(form, target, values));
        assertThat(saved.changed()).isEmpty();
        assertThat(saved.apply().get("f")).isSameAs(stored);
    }

    @Test
    void aSourcesOptionIsChosenAndAConditionNamesIt() {
        var form = form("fields: [{name: f, choices: answers}, {name: why, show_when: {f: 0}}]");
        var target = map("f", false);
        var page = open(form, target);
        assertThat(page.page().select("option").eachAttr("value")).containsExactly("", "1", "0");
        assertThat(bind(form, target, page.type("why", "So")).changed()).containsExactly("why");
        assertThat(post(form, target, "why", "So").changed()).containsExactly("why");
        assertThat(bind(form, target, page.choose("f", "1")).apply()).isEqualTo(map("f", true));
    }
}

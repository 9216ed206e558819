package io.github.formdiva.bind;

import static io.github.formdiva.bind.Posts.FORMS;
import static io.github.formdiva.bind.Posts.again;
import static io.github.formdiva.bind.Posts.bind;
import static io.github.formdiva.bind.Posts.during;
import static io.github.formdiva.bind.Posts.errors;
import static io.github.formdiva.bind.Posts.form;
import static io.github.formdiva.bind.Posts.map;
import static io.github.formdiva.bind.Posts.open;
import static io.github.formdiva.bind.Posts.page;
import static io.github.formdiva.bind.Posts.post;
import static io.github.formdiva.bind.Posts.request;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.Choice;
import io.github.formdiva.FormDiva;
import io.github.formdiva.Submission;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class OptionsTest {

    private static final FormDiva PLACES = form("""
            fields:
              - {name: country, type: select, values: ['NO', SE]}
              - {name: city, choices: cities, depends_on: country}
              - note
            """);

    private static final FormDiva PLANS = form("""
            fields:
              - {name: plan, type: radio, values: [FREE, PRO]}
              - {name: seats, type: number, required: true, show_when: {plan: PRO}}
              - {name: reason, required: true, show_when: {seats: 1}}
            """);

    @Test
    void aRequiredGroupNeedsOneTick() {
        var form = form("fields: [{name: g, type: checkbox, values: [a, b], required: true}]");

        assertThat(errors(bind(form, map(), open(form, null)))).containsExactly("g:required");
        assertThat(bind(form, map(), open(form, null).choose("g", "b")).apply()).containsEntry("g", List.of("b"));
    }

    @Test
    void countsTheTicks() {
        var form = form(
                "fields: [{name: g, type: checkbox, values: [a, b, c], max: 1}, {name: s, type: select, values: [a, b]}]");

        assertThat(errors(post(form, map(), "g", "a", "g", "b", "s", "a", "s", "b")))
                .containsExactly("g:max.items", "s:single");
    }

    @Test
    void anUnansweredRadioGroupIsASubmission() {
        var form = form("fields: [{name: r, type: radio, values: [a], required: true}]");

        assertThat(errors(bind(form, map(), open(form, null)))).containsExactly("r:required");
    }

    @Test
    void aRetiredOptionStaysButIsNotOfferedToOthers() {
        var form = form("fields: [{name: s, type: select, values: [a]}, {name: n, type: number}]");
        var target = map("s", "old");

        assertThat(bind(form, target, open(form, target)).apply()).containsEntry("s", "old");
        assertThat(errors(post(form, map("s", "a"), "s", "old"))).containsExactly("s:choice");
        assertThat(page(post(form, target, "s", "a", "n", "x")).select("option").eachAttr("value"))
                .containsExactly("", "a", "old");
    }

    @Test
    void aStoredDisabledOptionStays() {
        var form = form("fields: [{name: g, type: checkbox, values: [a, b, {value: c, disabled: true}]}]");
        var target = map("g", Set.of("a", "c"));

        assertThat(bind(form, target, open(form, target)).changed()).isEmpty();
        assertThat(bind(form, target, open(form, target).choose("g", "b")).apply())
                .containsEntry("g", Set.of("b", "c"));
    }

    @Test
    void theCallsOptionsDecideAndGiveTheirOwnValues() {
        var form = form("fields: [{name: s, type: select, values: [a]}]");
        var options = Map.of("s", List.of(Choice.of(7, "Seven"), Choice.of(" two\nlines")));
        Function<String, Submission<Map<String, Object>>> posting =
                text -> during(request("s", text), () -> FORMS.bind(form, map(), options));

        assertThat(posting.apply("7").value("s")).isEqualTo(7);
        assertThat(posting.apply(" two\r\nlines").value("s")).isEqualTo(" two\nlines");
        assertThat(errors(posting.apply("a"))).containsExactly("s:choice");
    }

    @Test
    void aPairThatDoesNotMatchIsAnError() {
        assertThat(post(PLACES, map(), "country", "SE", "city", "Lund").isValid())
                .isTrue();
        assertThat(errors(post(PLACES, map(), "country", "SE", "city", "Oslo"))).containsExactly("city:choice");
    }

    @Test
    void aRetiredOptionPassesOnlyWhileItsParentStays() {
        var target = map("country", "NO", "city", "Christiania");

        assertThat(post(PLACES, target, "country", "NO", "city", "Christiania").isValid())
                .isTrue();
        assertThat(errors(post(PLACES, target, "country", "SE", "city", "Christiania")))
                .containsExactly("city:choice");
        assertThat(errors(post(PLACES, target, "country", "SE"))).containsExactly("city:choice");
    }

    @Test
    void aRefreshDropsTheOldOptionAndKeepsTheTyping() {
        var target = map("country", "NO", "city", "Oslo");

        var refresh = bind(
                PLACES,
                target,
                open(PLACES, target)
                        .choose("country", "SE")
                        .type("note", " typed ")
                        .forge("_diva", "refresh country"));

        assertThat(refresh.isSubmitted()).isTrue();
        assertThat(refresh.isValid()).isFalse();
        assertThat(errors(refresh)).isEmpty();
        assertThat(page(refresh).select("[name=city] option").eachAttr("value")).containsExactly("", "Lund");
        assertThat(again(refresh).parameters()).containsEntry("note", List.of(" typed "));
        assertThat(bind(PLACES, target, again(refresh)).apply())
                .isEqualTo(map("country", "SE", "city", null, "note", "typed"));
    }

    @Test
    void aDependentRadioGroupCanEndUpEmpty() {
        var form = form("fields: [country, {name: city, type: radio, choices: cities, depends_on: country}]");
        var target = map("country", "NO", "city", "Oslo");

        var refresh =
                bind(form, target, open(form, target).type("country", "DK").forge("_diva", "refresh country"));

        assertThat(bind(form, target, again(refresh)).apply()).isEqualTo(map("country", "DK", "city", null));
    }

    @Test
    void aFieldThatIsNotShownIsNeitherRequiredNorBound() {
        var submission = post(PLANS, map("seats", 5), "plan", "FREE", "seats", "1");

        assertThat(submission.apply()).isEqualTo(map("seats", 5, "plan", "FREE"));
        assertThat(page(submission).select("[name=seats]").val()).isEqualTo("1");
        assertThat(errors(post(PLANS, map(), "plan", "PRO"))).containsExactly("seats:required");
    }

    @Test
    void conditionsSeeWhatSavingWouldLeave() {
        assertThat(errors(post(PLANS, map("plan", "PRO"), "seats", " 01 "))).containsExactly("reason:required");
        assertThat(errors(post(PLANS, map("plan", "FREE"), "plan", "GOLD"))).containsExactly("plan:choice");
    }

    @Test
    void aLiveCheckShowsOnlyItsField() {
        var form = form("{live: true, fields: [{name: a, required: true}, {name: b, type: email}]}");

        var check = post(form, map(), "a", "", "b", "nope", "_diva", "check b");
        check.reject("a", "other", "Not asked for");

        assertThat(check.form().field("a").errors()).isEmpty();
        assertThat(check.form().field("b").errors()).hasSize(1);
        assertThat(post(form, map(), "a", "x", "_diva", "check a").isValid()).isFalse();
    }
}

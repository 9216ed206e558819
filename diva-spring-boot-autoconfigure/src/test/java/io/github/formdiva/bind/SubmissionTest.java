package io.github.formdiva.bind;

import static io.github.formdiva.bind.Posts.FORMS;
import static io.github.formdiva.bind.Posts.bind;
import static io.github.formdiva.bind.Posts.create;
import static io.github.formdiva.bind.Posts.during;
import static io.github.formdiva.bind.Posts.errors;
import static io.github.formdiva.bind.Posts.form;
import static io.github.formdiva.bind.Posts.map;
import static io.github.formdiva.bind.Posts.open;
import static io.github.formdiva.bind.Posts.page;
import static io.github.formdiva.bind.Posts.post;
import static io.github.formdiva.bind.Posts.request;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.formdiva.FormDiva;
import io.github.formdiva.error.UsageException;
import io.github.formdiva.support.PostedForm;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.validation.ValidationUtils;

class SubmissionTest {

    private static final FormDiva FORM = form("""
            fields:
              - {name: name, required: true, placeholder: Your name, comment: As on your card}
              - {name: size, type: number, default: 3}
              - {name: terms, type: checkbox, mapped: false}
              - {name: go, type: submit, default: Go}
            hidden: [{name: ticket, maxlength: 2}]
            """);

    @Test
    void aRequestWithoutTheFormsParametersIsNotSubmitted() {
        var submission = post(FORM, map(), "other", "x");

        assertThat(submission.isSubmitted()).isFalse();
        assertThat(submission.isValid()).isFalse();
        assertThat(errors(submission)).isEmpty();
        assertThat(submission.form().html()).isEqualTo(FORM.generate().html());
        assertThat(post(FORM, map("name", "a")).form().html())
                .isEqualTo(FORM.generate(map("name", "a")).html());
    }

    @Test
    void onlyAGetFormBindsFromAGet() {
        var request = request("name", "a");
        request.setMethod("GET");

        assertThat(bind(FORM, map(), request).isSubmitted()).isFalse();
        assertThat(bind(form("{method: get, fields: [name]}"), map(), request).apply())
                .isEqualTo(map("name", "a"));
    }

    @Test
    void aPrefixChangesOnlyTheWire() {
        var first = FORM.withPrefix("a");
        PostedForm page = open(first, null).tick("a.terms", true);

        var submission = bind(first, map(), page);

        assertThat(errors(submission)).containsExactly("name:required");
        assertThat(submission.value("terms")).isEqualTo(true);
        assertThat(page(submission).select("[name=a.name]").attr("aria-invalid"))
                .isEqualTo("true");
        assertThat(bind(FORM.withPrefix("b"), map(), page).isSubmitted()).isFalse();
        assertThat(bind(FORM, map(), page).isSubmitted()).isFalse();
    }

    @Test
    void givesValuesAndChangesButStoresNoUnmappedFieldOrButton() {
        var target = map("name", "a", "size", 1);

        var submission = bind(
                FORM,
                target,
                open(FORM, target).type("size", "2").tick("terms", true).press("Go"));

        assertThat(Stream.of("name", "size", "terms", "go").map(submission::value))
                .containsExactly("a", 2, true, "Go");
        assertThat(submission.changed()).containsExactly("size", "terms");
        assertThat(submission.apply()).isEqualTo(map("name", "a", "size", 2));
        assertThat(bind(FORM, target, open(FORM, target)).value("go")).isNull();
    }

    @Test
    void setReplacesWhatIsWritten() {
        var submission = post(FORM, map("name", "a"), "name", "b");

        submission.set("name", "a");
        submission.set("ticket", "unchecked");

        assertThat(submission.changed()).containsExactly("ticket");
        assertThat(submission.apply()).isEqualTo(map("name", "a", "ticket", "unchecked"));
    }

    @Test
    void anUnknownNameIsAnErrorWithTheNearestOne() {
        var submission = post(FORM, map(), "name", "a");

        assertThatThrownBy(() -> submission.value("nmae"))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("'name'");
        assertThatThrownBy(() -> submission.reject("nmae", "a", "b")).isInstanceOf(UsageException.class);
    }

    @Test
    void rejectUsesTheApplicationsMessageOrTheGivenOne() {
        var submission = post(FORM, map(), "name", "a");

        submission.reject("name", "taken", "unused");
        submission.reject(null, "no.such.code", "It's {0} closed");

        assertThat(submission.isValid()).isFalse();
        assertThat(submission.form().field("name").errors()).containsExactly("That Name isn't free");
        assertThat(page(submission).text()).contains("It's {0} closed");
        assertThatThrownBy(submission::apply).isInstanceOf(UsageException.class).hasMessageContaining("isValid()");
    }

    @Test
    void springsValidatorsCanAddErrors() {
        var submission = create(FORM, HashMap.class, "name", "a");

        ValidationUtils.rejectIfEmpty(submission.errors(), "name", "empty", "No name");
        ValidationUtils.rejectIfEmpty(submission.errors(), "size", "empty", "No size");

        assertThat(errors(submission)).containsExactly("size:empty");
        assertThat(submission.isValid()).isFalse();
        assertThat(submission.form().field("size").errors()).containsExactly("No size");
    }

    @Test
    void anErrorIsWiredToItsControlAndAHiddenFieldsGoesToTheTop() {
        var submission = post(FORM, map(), "name", "", "ticket", "long");
        var page = page(submission);

        assertThat(Arrays.stream(page.select("[name=name]")
                                .attr("aria-describedby")
                                .split(" "))
                        .map(id -> page.getElementById(id).text()))
                .satisfiesExactly(
                        text -> assertThat(text).isEqualTo("As on your card"),
                        text -> assertThat(text).contains("Fill in “Name”"));
        assertThat(page.select("[data-diva-summary]").text()).contains("Enter no more than 2 characters for “Ticket”");
        assertThat(submission.form().html()).isEqualTo(submission.form().html());
    }

    @Test
    void aFailedPageSurvivesLatin1() {
        String html = post(FORM, map(), "name", "", "ticket", "long").form().html();

        String sent = new String(html.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.ISO_8859_1);

        assertThat(Jsoup.parse(sent).text())
                .contains("Error: Fill in “Name”", "for “Ticket”")
                .doesNotContain("?");
    }

    @Test
    void problemListsTheSameErrors() {
        var submission = post(FORM, map(), "name", "");
        submission.reject(null, "closed", "Closed today");

        assertThat(submission.problem().getStatus()).isEqualTo(400);
        assertThat(submission.problem().getProperties())
                .containsEntry(
                        "errors",
                        List.of(
                                map("field", "name", "code", "required", "message", "Fill in “Name”"),
                                map("field", null, "code", "closed", "message", "Closed today")));
    }

    @Test
    void errorsAreInTheRequestsLanguage() {
        var request = request("name", "");
        request.addPreferredLocale(Locale.GERMAN);
        LocaleContextHolder.setLocale(Locale.GERMAN);
        try {
            assertThat(bind(FORM, map(), request).form().field("name").errors())
                    .singleElement()
                    .asString()
                    .contains("Name")
                    .doesNotContain("Enter");
        } finally {
            LocaleContextHolder.resetLocaleContext();
        }
    }

    @Test
    void tellsWhichImageWasPressed() {
        var form = form("""
        fields:
          - {name: go, type: input-image, attributes: {src: go.png}}
          - {name: stop, type: input-image, default: now, attributes: {src: stop.png}}
        """).withPrefix("p");
        var submission = post(form, map(), "p.go.x", "0", "p.go.y", "0");
        assertThat(submission.value("go")).isEqualTo("true");
        assertThat(submission.value("stop")).isNull();
        assertThat(submission.apply()).isEmpty();
        assertThat(post(form, map(), "p.stop.x", "3", "p.stop.y", "4").value("stop"))
                .isEqualTo("now");
    }

    @Test
    void anErrorOnADeniedFieldNamesItNowhere() {
        var submission = post(form("fields: [a, {name: salary, access: []}]"), map(), "a", "x");
        submission.reject("salary", "low", "The salary is too low");
        assertThat(submission.problem().toString()).contains("form.invalid");
        assertThat(submission.problem() + submission.form().html()).doesNotContainIgnoringCase("salary");
    }

    @Test
    void itsErrorsAsDataGiveTheFormWithWhatWasTyped() {
        var form = form("fields: [a, {name: n, type: number}]");
        var submission = post(form, map("a", "stored"), "a", "typed", "n", "x");
        assertThat(during(request(), () -> FORMS.generate(form, submission.errors()))
                        .html())
                .contains("value=\"typed\"")
                .isEqualTo(submission.form().html());
    }
}

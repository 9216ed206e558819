package io.github.formdiva.store;

import static io.github.formdiva.FormStore.Kind.DRAFT;
import static io.github.formdiva.FormStore.Kind.FILE;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.validation.Validator;

class StepsTest {

    private final Node node = Node.shared();

    private Tab atWork(String name) {
        return node.open("/forms/job").fill("name", name).tick("employed", true).press("Continue");
    }

    private Tab atReview() {
        return atWork("Demo")
                .fill("employer", "Acme")
                .attach("payslip", "p.txt", "P")
                .press("Continue")
                .press("Continue");
    }

    @Test
    void walksThroughABranchWithRowsAndAnUpload() {
        var tab = node.open("/forms/job");
        assertThat(tab.text()).startsWith("Step 1 of 3 About you More Check your answers");
        assertThat(tab.page().select("[name=employer], [name=shift], [value=back]"))
                .isEmpty();
        node.assertHolds(DRAFT, 0);

        tab.fill("name", "Demo").tick("employed", true).press(null);
        assertThat(tab.status()).isEqualTo(303);
        assertThat(tab.location()).matches("/forms/job\\?_diva_run=[0-9a-f]{32}&_diva_step=work");
        tab.fill("employer", "Acme").attach("payslip", "p.txt", "P").press("Continue");
        assertThat(tab.page().select("option[selected]").val()).isEqualTo("night");
        assertThat(tab.page().select("[hidden] [name=hours]")).isEmpty();
        tab.press("Add a row").fill("skills[0].skill", "Java").press("Add a row");
        assertThat(tab.status()).isEqualTo(200);
        tab.press(null);

        assertThat(tab.page().select(".diva-answer").eachText())
                .containsExactly(
                        "Name Demo Change",
                        "Employed Yes Change",
                        "Employer Acme Change",
                        "Boss No Change",
                        "Payslip p.txt (1 B) Change",
                        "Shift night Change",
                        "Hours Change",
                        "Skills Skills 1 Skill Java Change");
        assertThat(node.saved()).isEmpty();
        assertThat(tab.press("Apply").text()).isEqualTo("Done 1");
        assertThat(node.saved())
                .containsExactly(
                        "{boss=false, employed=true, employer=Acme, name=Demo, payslip=p.txt:P, shift=night, skills=[{skill=Java}]}");
        node.assertHolds(DRAFT, 0);
        node.assertHolds(FILE, 0);
    }

    @Test
    void onlyItsOwnErrorsHoldAStep() {
        node.desk().check = submission -> submission.reject("shift", "late", "Not this shift");
        var tab = node.open("/forms/job").press("Continue");
        assertThat(tab.summary()).isEqualTo("Fill in “Name”");

        tab.fill("name", "Demo").press("Continue");
        assertThat(tab.step()).isEqualTo("more");

        node.desk().check = submission -> submission.reject(null, "closed", "Closed for " + submission.value("name"));
        assertThat(tab.press("Continue").summary()).isEqualTo("Closed for Demo");
        assertThat(tab.step()).isEqualTo("more");
    }

    @Test
    void aRuleJudgesAnEarlierAnswerAtOnceAndWaitsForALaterOne() {
        var tab = node.open("/forms/stay")
                .fill("arrives", "2030-01-02")
                .fill("budget", "1,000")
                .press("Continue");
        assertThat(tab.step()).isEqualTo("second");
        assertThat(tab.page().select("[data-diva-show-when]").attr("data-diva-show-when"))
                .contains("\"right\":{\"texts\":[\"1000.00\"]}");
        tab.fill("leaves", "2030-01-01").fill("price", "1,001").press("Continue");
        assertThat(tab.summary()).isEqualTo("Enter no more for “Price” than for “Budget”");
        tab.fill("price", "999.5").press("Continue");
        assertThat(tab.page().select(".diva-answer").eachText()).contains("Price €999.50 Change");
        tab.press("Send");
        assertThat(tab.step()).isEqualTo("first");
        assertThat(tab.summary()).isEqualTo("The answer for “Arrives” must be earlier than that for “Leaves”");
        tab.fill("arrives", "2029-12-31").fill("budget", "1,000.01").press("Continue");
        assertThat(tab.step()).isEqualTo("luxury");
        tab.press("Continue").press("Send");
        assertThat(node.saved())
                .containsExactly("{arrives=2029-12-31, budget=1000.01, leaves=2030-01-01, price=999.50}");
    }

    @Test
    void anAmountKeepsItsMeaningInAnotherLanguage() {
        var tab = node.browser()
                .with("Accept-Language", "en")
                .open("/forms/stay")
                .fill("budget", "1,250")
                .press("Continue");
        tab.with("Accept-Language", "de").open(tab.location() + "&lang=de");
        assertThat(tab.press("Zurück").value("budget")).isEqualTo("1.250,00");
    }

    @Test
    void aLiveCheckNeitherMovesNorStores() {
        var tab = node.open("/forms/job").add("_diva", "check name").press(null);

        assertThat(tab.status()).isEqualTo(200);
        assertThat(tab.summary()).isEqualTo("Fill in “Name”");
        node.assertHolds(DRAFT, 0);
    }

    @Test
    void twoTabsNeverMeet() {
        var one = node.open("/forms/job");
        var two = one.copy();

        one.fill("name", "One").press("Continue");
        two.fill("name", "Two").press("Continue");
        one.fill("hours", "1").press("Continue").press("Apply");
        two.fill("hours", "2").press("Continue").press("Apply");

        assertThat(node.saved())
                .containsExactly(
                        "{employed=false, hours=1, name=One, shift=night, skills=[]}",
                        "{employed=false, hours=2, name=Two, shift=night, skills=[]}");
    }

    @Test
    void aPageFromTheBrowsersHistoryPostsToItsOwnStep() {
        var work = atWork("Demo");
        var more = work.copy().fill("employer", "Acme").press("Continue");
        more.fill("hours", "8").press("Continue");

        work.fill("employer", "Other").press("Continue");

        assertThat(work.step()).isEqualTo("more");
        assertThat(work.press("Continue").text()).contains("Employer Other", "Hours 8");
    }

    @Test
    void backKeepsTypingUnchecked() {
        var tab = atWork("Demo")
                .fill("employer", "Acme")
                .tick("boss", true)
                .press("Continue")
                .fill("staff", "many")
                .press("Back");
        assertThat(tab.status()).isEqualTo(303);
        tab.attach("payslip", "p.txt", "P").press("Back").press("Continue");

        assertThat(tab.text()).contains("p.txt");
        assertThat(tab.press("Continue").value("staff")).isEqualTo("many");
        assertThat(tab.summary()).isEmpty();
    }

    @Test
    void noStepCanBeSkipped() {
        var tab = atWork("Demo");
        String run = "/forms/job?_diva_run=" + tab.value("_diva_run");

        for (String step : List.of("more", "review", "staff", "nowhere")) {
            assertThat(tab.copy().open(run + "&_diva_step=" + step).step()).isEqualTo("work");
            assertThat(tab.copy().fill("_diva_step", step).press("Continue").step())
                    .isEqualTo("work");
        }
        assertThat(node.open("/forms/job?_diva_step=review").step()).isEqualTo("about");
        assertThat(node.open("/forms/job")
                        .fill("_diva_step", "review")
                        .press("Continue")
                        .step())
                .isEqualTo("about");
        assertThat(node.saved()).isEmpty();
    }

    @Test
    void aPageCannotAnswerForAnotherStep() {
        atWork("Demo")
                .fill("employer", "Acme")
                .add("name", "Forged")
                .press("Continue")
                .add("grade", "A")
                .press("Continue")
                .add("employer", "")
                .press("Apply");

        assertThat(node.saved())
                .singleElement()
                .asString()
                .contains("name=Demo", "employer=Acme")
                .doesNotContain("grade");
    }

    @Test
    void anErrorAtTheEndLeadsToItsStepAndThenBack() {
        var tab = atReview();
        node.desk().check = submission -> {
            if ("Demo".equals(submission.value("name"))) {
                submission.reject("name", "taken", "Taken");
            }
        };

        tab.press("Apply");

        assertThat(tab.step()).isEqualTo("about");
        assertThat(tab.summary()).isEqualTo("Taken");
        assertThat(tab.fill("name", "Other").press("Continue").press("Apply").text())
                .isEqualTo("Done 1");
    }

    @Test
    void changeReturnsToTheReviewByWayOfNewSteps() {
        var tab = atReview().follow("Change: Name").fill("name", "Other").press("Continue");
        assertThat(tab.step()).isEqualTo("review");

        tab.follow("Change: Boss").tick("boss", true).press("Continue");
        assertThat(tab.step()).isEqualTo("staff");
        assertThat(tab.fill("staff", "3").press("Continue").text()).contains("Name Other", "Staff 3");
    }

    @Test
    void anAbandonedBranchNeitherSteersNorIsSaved() {
        var tab = atReview()
                .follow("Change: Boss")
                .tick("boss", true)
                .press("Continue")
                .fill("staff", "3")
                .press("Continue");

        tab.follow("Change: Employed").tick("employed", false).press("Continue");
        assertThat(tab.text()).doesNotContain("Acme", "Staff", "p.txt");
        tab.follow("Change: Employed").tick("employed", true).press("Continue");
        assertThat(tab.text()).contains("Acme", "Staff 3", "p.txt");
        tab.follow("Change: Employed").tick("employed", false).press("Continue").press("Apply");

        assertThat(node.saved()).containsExactly("{employed=false, name=Demo, shift=night, skills=[]}");
        node.assertHolds(FILE, 0);
    }

    @Test
    void aReviewOfOtherAnswersIsShownAgain() {
        var tab = atReview();
        tab.copy().follow("Change: Name").fill("name", "Other").press("Continue");

        tab.press("Apply");

        assertThat(tab.summary()).contains("have changed");
        assertThat(tab.text()).contains("Name Other");
        assertThat(tab.press("Apply").text()).isEqualTo("Done 1");
    }

    @Test
    void aRunIsSentOnce() {
        var tab = atReview();
        var earlier = tab.copy().follow("Change: Name");
        var post = tab.request("Apply");

        var answers = Race.run(6, n -> () -> tab.send(post));

        assertThat(answers)
                .allMatch(answer ->
                        answer.headers().firstValue("Location").orElse("").endsWith("/done/1"));
        assertThat(earlier.fill("name", "Other").press("Continue").text()).contains("already sent");
        assertThat(tab.reload().summary()).contains("already sent");
        assertThat(tab.fill("name", "Next").press("Continue").step()).isEqualTo("more");
        assertThat(node.saved()).hasSize(1);
    }

    @Test
    void theDraftOutlastsAHandlerThatThrows() {
        var tab = atReview();
        node.desk().save = () -> {
            throw new UnsupportedOperationException();
        };
        assertThat(tab.copy().press("Apply").text()).isEqualTo("Sorry");

        node.desk().reset();
        tab.reload().press("Apply");

        assertThat(node.saved()).singleElement().asString().contains("payslip=p.txt:P");
    }

    @Test
    void aRunIsUnknownToAnotherUserFormAndAddress() {
        var tab = atReview();
        String query = "?_diva_step=review&_diva_run=" + tab.value("_diva_run");
        var thief = node.open("/forms/job");

        var pages = List.of(
                tab.stolenBy(thief).press("Apply"),
                thief.open("/forms/job" + query),
                tab.copy().open("/forms/trip" + query),
                tab.copy().open("/forms/job" + query + "&for=2"));

        assertThat(pages)
                .allSatisfy(page -> assertThat(page.text())
                        .contains("no longer available", "Step 1")
                        .doesNotContain("Acme"));
        assertThat(node.saved()).isEmpty();
        assertThat(tab.press("Apply").text()).isEqualTo("Done 1");
    }

    @Test
    void whenTheDraftHasGoneThePagesTypingIsKept() {
        var tab = atWork("Demo");
        node.store().removeExpired(Instant.now().plus(Duration.ofDays(2)));

        tab.fill("employer", "Acme").press("Continue");

        assertThat(tab.summary()).contains("no longer available");
        assertThat(tab.fill("name", "Demo")
                        .tick("employed", true)
                        .press("Continue")
                        .value("employer"))
                .isEqualTo("Acme");
    }

    @Test
    void aFileThatHasGoneIsAskedForAtTheEnd() {
        var tab = atReview();
        node.context().getBean(JdbcTemplate.class).update("delete from diva_entry where kind = 'FILE'");

        assertThat(tab.press("Apply").summary()).isEqualTo("Choose the file for “Payslip” again");
        assertThat(tab.step()).isEqualTo("work");
    }

    @Test
    void aFileLivesAsLongAsItsDraftAndGoesWhenReplaced() {
        var tab = atReview()
                .follow("Change: Payslip")
                .attach("payslip", "q.txt", "Q")
                .press("Continue");
        node.assertHolds(FILE, 1);

        node.store().removeExpired(Instant.now().plus(Duration.ofHours(23)));

        tab.press("Apply");
        assertThat(node.saved()).singleElement().asString().contains("payslip=q.txt:Q");
    }

    @Test
    void loggingInKeepsTheRunAndItsAccessCountsAtTheEnd() {
        var tab = atReview().logIn("demo-admin").reload();

        tab.follow("Change: Grade").fill("grade", "A").press("Continue").press("Apply");

        assertThat(node.saved()).singleElement().asString().contains("grade=A", "payslip=p.txt:P");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"//example.com/x", "https://example.com", "/\\example.com", "/a/../../b", "/a\r\nb: c", "x"})
    void onlyAPathWithinTheApplicationIsFollowed(String address) {
        var tab = node.open("/forms/job")
                .fill("name", "Demo")
                .fill("_diva_address", address)
                .press("Continue");

        assertThat(tab.location()).startsWith("/forms/job?_diva_run=");
    }

    @Test
    void theRedirectLeadsToWhereTheFormWasShown() {
        var tab = node.open("/later/job?from=a%20b").fill("name", "Demo");
        tab.page().expectFirst("form").attr("action", "/body/job");

        tab.press("Continue");

        assertThat(tab.status()).isEqualTo(303);
        assertThat(tab.location()).startsWith("/later/job?from=a%20b&_diva_run=");
        assertThat(tab.step()).isEqualTo("more");
    }

    @Test
    void aPasswordIsNeverStored() {
        var tab = node.open("/forms/account").fill("email", "demo@example.com").press("Continue");

        tab.fill("nick", "demo")
                .fill("password", "demo-secret")
                .fill("_password-verify", "demo-secrets")
                .press("Send");

        assertThat(tab.summary()).contains("same password");
        assertThat(node.context()
                        .getBean(JdbcTemplate.class)
                        .queryForList("select data from diva_entry")
                        .toString())
                .contains("nick")
                .doesNotContain("demo-secret");
        tab.fill("password", "demo-secret")
                .fill("_password-verify", "demo-secret")
                .press("Send");
        assertThat(node.saved()).containsExactly("{email=demo@example.com, nick=demo, password=demo-secret}");
    }

    @Test
    void aRecordIsMadeAndJudgedWholeAtTheEnd() {
        var tab = node.open("/forms/trip").press("Continue");
        assertThat(tab.summary()).isEqualTo("Fill in “Place”");

        tab.fill("place", "Demo Bay")
                .press("Continue")
                .fill("days", "9")
                .fill("leaves", "2030-03-27")
                .press("Continue");
        assertThat(tab.text()).contains("Mar 27, 2030");
        assertThat(tab.press("Send").summary()).isEqualTo("Too long for Demo Bay");

        tab.follow("Change: Days").fill("days", "2").press("Continue").press("Send");
        assertThat(node.saved()).containsExactly("Trip[place=Demo Bay, days=2, leaves=2030-03-27]");
    }

    @Test
    void aPageFindsThePathThatItsPostFound() {
        var byType = node.open("/forms/quoteWithoutModel").fill("price", "05");
        var byFile =
                node.open("/permits/permitCaption/0").fill("holder", "Demo").attach("scan", "a.txt", "A");

        assertThat(byType.press("Continue").step()).isEqualTo("reason");
        assertThat(byFile.press("Continue").step()).isEqualTo("caption");
    }

    @Test
    void aValidatorMayNeedALaterAnswer() {
        node.desk().check = submission -> submission.validate(Validator.forInstanceOf(Map.class, (job, errors) -> {
            if (job.get("shift").equals("night")) {
                errors.rejectValue("name", "young", "Too young for nights");
            }
        }));

        var tab = node.open("/forms/job").fill("name", "Demo").press("Continue");

        assertThat(tab.press("Continue").press("Apply").summary()).contains("Too young for nights");
        var live = node.open("/forms/job").fill("name", "Demo").add("_diva", "check name");
        assertThat(live.press(null).status()).isEqualTo(200);
    }

    @Test
    void aDerivedFormThatListsFieldsHasOnePage() {
        node.open("/forms/jobInBrief").fill("name", "Demo").press("Save");

        assertThat(node.saved()).containsExactly("{name=Demo, shift=night}");
    }

    @Test
    void aDraftOfFormatOneOpensUnderAChangedDefinition() {
        var tab = atWork("Demo");
        // As an earlier definition left it: with a step and a field that are gone, and without the step 'work'.
        node.context()
                .getBean(JdbcTemplate.class)
                .update(
                        "update diva_entry set data = ? where kind = 'DRAFT'",
                        "v=1&form=+job&entity=&address=%2Fforms%2Fjob&post=%2Fforms%2Fjob&done=about&done=old&done=more"
                                + "&.name=D%C3%A9mo&._employed=on&.employed=true&.fax=1&.shift=evening&.skills%5B0%5D.skill=Java");

        tab.reload().fill("employer", "Acme").press("Continue");
        assertThat(tab.value("skills[0].skill")).isEqualTo("Java");
        tab.open(tab.location().replace("more", "review")).press("Apply");
        assertThat(tab.summary()).contains("listed options for “Shift”");
        tab.fill("shift", "day").press("Continue").press("Apply");

        assertThat(node.saved())
                .containsExactly(
                        "{boss=false, employed=true, employer=Acme, name=Démo, shift=day, skills=[{skill=Java}]}");
    }

    @Test
    void aPostThatTheContainerRefusesLeavesTheRunAsItWas() {
        var tab = atReview().follow("Change: Payslip").with("X-Stateless", "on");

        tab.attach("payslip", "large.txt", "x".repeat(1_100_000)).press("Continue");

        assertThat(tab.summary()).contains("larger than 1 MB");
        assertThat(tab.value("employer")).isEqualTo("Acme");
        assertThat(tab.press("Continue").text()).contains("Check your answers", "p.txt");
    }
}

package io.github.formdiva.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.FormStore;
import org.junit.jupiter.api.Test;

/** What changes around a run while it lasts. */
class StepChangesTest {

    private final Node node = Node.shared();

    @Test
    void anAnswerKeepsItsMeaningInAnotherLanguage() {
        var tab = node.browser()
                .with("Accept-Language", "en")
                .open("/forms/quote")
                .fill("price", "1,250")
                .press("Continue");

        tab.with("Accept-Language", "de").open(tab.location() + "&lang=de");
        assertThat(tab.text()).contains("1.250");
        assertThat(tab.copy().follow("Ändern: Price").value("price")).isEqualTo("1.250");
        tab.press("Senden");

        assertThat(node.saved()).containsExactly("1250");
    }

    @Test
    void aPostCannotSayWhereItWasTyped() {
        var tab = node.open("/forms/quote").fill("price", "1,250").add("_price-typed-in", "de de +23:00");

        tab.press("Continue").press("Send");

        assertThat(node.saved()).containsExactly("1250");
    }

    @Test
    void anotherFormOnThePageLeavesTheRunAlone() {
        var tab = node.open("/forms/job").fill("name", "Demo").press("Continue");
        var other = tab.copy().open("/forms/note").fill("title", "T");
        other.page().expectFirst("form").attr("action", tab.location().replace("job", "note"));

        assertThat(other.press("Save").text()).isEqualTo("Done 1");
        assertThat(tab.press("Continue").press("Apply").text()).isEqualTo("Done 2");
    }

    @Test
    void aDoubleClickOnTheFirstPageStartsOneRunButASentOneStaysSent() {
        var first = node.open("/forms/job").fill("name", "Demo");

        var run = first.copy().press("Continue");
        assertThat(first.copy().press("Continue").location()).isEqualTo(run.location());
        run.press("Continue").press("Apply");

        node.assertHolds(FormStore.Kind.DRAFT, 0);
        assertThat(first.press("Continue").press("Continue").press("Apply").text())
                .isEqualTo("Done 2");
    }

    @Test
    void aPageWhoseStepWasRenamedKeepsItsTyping() {
        var tab = node.open("/forms/job").fill("name", "Demo").press("Continue");

        assertThat(tab.fill("_diva_step", "old")
                        .fill("hours", "8")
                        .press("Continue")
                        .text())
                .contains("Hours 8");
    }

    @Test
    void aButtonThatMaySendSaysSoAndAStepWithoutFieldsIsLeftOut() {
        var tab = node.open("/forms/chain").tick("x", true).press("Send");
        assertThat(tab.step()).isEqualTo("b");

        tab.tick("y", true)
                .press("Send")
                .press("Back")
                .press("Back")
                .tick("x", false)
                .press("Send");

        assertThat(node.saved()).containsExactly("{x=false}");
    }

    @Test
    void aPasswordThatBackHasDroppedIsAskedForAgain() {
        var tab = node.open("/forms/chain")
                .tick("x", true)
                .press("Send")
                .tick("y", true)
                .press("Send");

        tab.fill("pin", "demo-1234").press("Back").press("Send").press("Send");

        assertThat(tab.summary()).isEqualTo("Fill in “Pin” again");
    }
}

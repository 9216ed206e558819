package io.github.formdiva.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.formdiva.FormStore.Kind;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The store in memory, with room for little. */
class QuotasTest {

    private static Node node;

    @BeforeAll
    static void start() {
        node = Node.start(
                "diva.store.files.per-owner=32KB",
                "diva.store.files.total=96KB",
                "diva.store.drafts.per-owner=4KB",
                "diva.store.tokens.per-owner=2",
                "diva.store.tokens.total=6");
    }

    @AfterAll
    static void stop() {
        node.close();
    }

    @BeforeEach
    void empty() {
        node.store().removeExpired(Instant.MAX);
        node.desk().reset();
    }

    private static String upload(Tab browser) {
        return browser.copy()
                .open("/forms/claim")
                .attach("scan", "a.txt", "A")
                .press("Save")
                .summary();
    }

    @Test
    void filesHaveAQuotaForAnOwnerAndForAllAnonymousOnes() {
        var first = node.browser();
        var second = node.browser();

        assertThat(Stream.of(first, first, first, second, second, node.browser().logIn("demo-user"))
                        .map(browser -> upload(browser).contains("could not be kept")))
                .containsExactly(false, false, true, false, true, false);
    }

    @Test
    void aFileThatCannotWaitHoldsItsStep() {
        var tab = node.open("/forms/job")
                .fill("name", "Demo")
                .tick("employed", true)
                .press("Continue");

        tab.fill("employer", "Acme")
                .attach("payslip", "p.txt", "x".repeat(40_000))
                .press("Continue");

        assertThat(tab.summary()).isEqualTo("The file for “Payslip” could not be kept: choose it again");
        assertThat(tab.press("Continue").summary()).isEqualTo("Choose the file for “Payslip” again");
        assertThat(tab.tick("_payslip-keep", true).press("Continue").step()).isEqualTo("more");
    }

    @Test
    void aDraftWithoutRoomKeepsItsTypingOnThePage() {
        var tab = node.open("/forms/job").fill("name", "Demo").press("Continue");

        tab.fill("hours", "x".repeat(5000)).press("Continue");

        assertThat(tab.summary()).contains("no room");
        assertThat(tab.value("hours")).hasSize(5000);
        assertThat(tab.fill("hours", "8").press("Continue").press("Apply").text())
                .isEqualTo("Done 1");
    }

    @Test
    void anOwnerLosesTheOldestTokenAndAFullStoreSavesNothing() {
        var busy = node.browser();
        for (int i = 0; i < 4; i++) {
            busy.open("/forms/note").fill("title", "T").press("Save");
        }
        node.open("/forms/note").fill("title", "T").press("Save");
        assertThat(node.saved()).hasSize(5);

        var late = node.open("/forms/note").fill("title", "Late").press("Save");

        assertThat(late.summary()).contains("too busy");
        assertThat(late.value("title")).isEqualTo("Late");
        assertThat(node.saved()).hasSize(5);
    }

    @Test
    void theFirstEntryStartsTheSweep() {
        var brief = new Quota(Duration.ofMillis(50), 10, 10);
        try (var memory = new MemoryFormStore();
                var store = new Store(() -> memory, Map.of(Kind.FILE, brief))) {
            store.add(Store.entry("a", Kind.FILE, "u1", "", 1, Store.after(brief.lifetime())), null);

            await().until(() -> memory.find("a") == null);
        }
    }

    @Test
    void aClaimHoldsUntilItIsReleasedOrItsNodeHasDied() throws IOException, InterruptedException {
        var store = node.context().getBean(Store.class);
        node.store().add(Store.entry("a", Kind.TOKEN, "u1", "", 1, Store.after(Duration.ofMillis(100))), null);

        var first = (Claim.Granted) Claim.acquire(store, "a", "u1", Duration.ofSeconds(30));

        assertThat(Claim.acquire(store, "a", "u1", Duration.ofMillis(30))).isEqualTo(Claim.Refused.PENDING);
        first.claim().release(new EntryData());
        assertThat(Claim.acquire(store, "a", "u1", Duration.ZERO)).isInstanceOf(Claim.Saved.class);
    }
}

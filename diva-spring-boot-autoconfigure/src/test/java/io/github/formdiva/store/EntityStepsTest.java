package io.github.formdiva.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.FormStore;
import org.junit.jupiter.api.Test;

class EntityStepsTest {

    private final Node node = Node.shared();
    private final long id = node.desk().store("Demo", "AB 1");
    private final String path = "/permits/permitSteps/" + id;

    @Test
    void createsAnEntity() {
        node.open("/permits/permitSteps/0")
                .fill("holder", "New")
                .attach("scan", "a.txt", "A")
                .press("Continue")
                .press("Add a row")
                .fill("vehicles[0].plate", "CD 2")
                .press("Continue")
                .press("Continue")
                .press("Send");

        assertThat(node.saved()).containsExactly("New null a.txt=A [CD 2]");
    }

    @Test
    void editsOneAndWritesNothingBeforeTheEnd() {
        var tab = node.open(path).fill("holder", "Other").press("Continue");
        assertThat(tab.value("vehicles[0].plate")).isEqualTo("AB 1");

        tab.fill("vehicles[0].plate", "AB 2").press("Continue").press("Continue");
        node.desk().change(id, permit -> assertThat(permit).hasToString("Demo null null=null [AB 1]"));

        tab.press("Send");
        assertThat(node.saved()).containsExactly("Other null null=null [AB 2]");
    }

    @Test
    void theVersionIsTheFirstPagesUntilAConflictIsShown() {
        var tab = node.open(path).fill("holder", "Mine").press("Continue");
        node.desk().change(id, permit -> permit.holder = "Theirs");

        tab.reload().press("Continue").press("Continue").reload().press("Send");

        assertThat(tab.summary()).contains("Someone else changed this");
        assertThat(node.saved()).isEmpty();
        tab.press("Send");
        assertThat(node.saved()).containsExactly("Mine null null=null [AB 1]");
    }

    @Test
    void aConflictInRowsLeadsToTheirStep() {
        var tab = node.open(path)
                .press("Continue")
                .fill("vehicles[0].plate", "Mine")
                .press("Continue")
                .press("Continue");
        node.desk().change(id, permit -> permit.vehicles.get(0).plate = "Theirs");

        assertThat(tab.press("Send").summary()).contains("Someone else changed this");
        assertThat(tab.step()).isEqualTo("fleet");
        tab.press("Continue").press("Send");
        assertThat(node.saved()).containsExactly("Demo null null=null [Mine]");
    }

    @Test
    void aRunIsUnknownToAnotherEntity() {
        var tab = node.open(path)
                .fill("holder", "Mine")
                .press("Continue")
                .press("Continue")
                .press("Continue");
        tab.page()
                .expectFirst("form")
                .attr("action", "/permits/permitSteps/" + node.desk().store("Other"));

        assertThat(tab.press("Send").summary()).contains("no longer available");
        assertThat(node.saved()).isEmpty();
    }

    @Test
    void aUserResumesTheirOwnLatestRunAndCanStartAgain() {
        node.browser()
                .logIn("demo-user")
                .open(path)
                .fill("holder", "Mine")
                .attach("scan", "a.txt", "A")
                .press("Continue");

        var tab = node.browser().logIn("demo-user").open(path);
        assertThat(tab.step()).isEqualTo("fleet");
        assertThat(tab.copy().press("Back").text()).contains("a.txt");
        assertThat(node.browser().logIn("demo-admin").open(path).step()).isEqualTo("holder");
        assertThat(tab.copy().open("/permits/permitSteps/0").step()).isEqualTo("holder");

        tab.press("Start again");
        assertThat(tab.value("holder")).isEqualTo("Demo");
        node.assertHolds(FormStore.Kind.DRAFT, 0);
        node.assertHolds(FormStore.Kind.FILE, 0);
    }

    @Test
    void aKeyAcrossStepsIsJudgedAsSoonAsItsOwnStepCan() {
        node.desk().change(node.desk().store("Key"), permit -> {
            permit.note = "Taken";
            permit.scanName = "key.txt";
        });
        node.desk().store("Key");

        var tab = node.open("/permits/permitKeys/0").fill("holder", "Key").press("Continue");
        assertThat(tab.fill("note", "Key").press("Continue").summary()).contains("different answers");
        tab.fill("note", "Taken").press("Continue").fill("scanName", "key.txt").press("Continue");
        assertThat(tab.summary()).contains("“Scan name” is already in use");

        tab.fill("scanName", "own.txt").press("Continue").press("Send");
        assertThat(tab.step()).isEqualTo("holder");
        assertThat(tab.summary()).contains("“Holder” is already in use");
        tab.fill("holder", "Free").press("Continue").press("Send");
        assertThat(node.saved()).containsExactly("Free Taken own.txt=null []");
    }

    @Test
    void aSessionDoesNotResume() {
        assertThat(node.open(path).press("Continue").open(path).step()).isEqualTo("holder");
    }

    @Test
    void aCompositeIdTellsEntitiesApart() {
        var tab = node.open("/seats/1").fill("guest", "Demo").press("Continue");

        assertThat(tab.text()).contains("Guest Demo");
        assertThat(tab.open(tab.location().replace("/1?", "/2?")).summary()).contains("no longer available");
    }

    @Test
    void theReviewNamesAStoredFileOrItsRemoval() {
        node.desk().change(id, permit -> {
            permit.scan = new byte[] {'A'};
            permit.scanName = "a.txt";
        });
        var tab = node.open(path).press("Continue").press("Continue").press("Continue");
        assertThat(tab.text()).contains("Scan a.txt");

        tab.follow("Change: Scan").tick("_scan-remove", true).press("Continue");

        assertThat(tab.text()).contains("Scan Remove the stored file");
        tab.press("Send");
        assertThat(node.saved()).containsExactly("Demo null null=null [AB 1]");
    }
}

package io.github.formdiva.store;

import static io.github.formdiva.FormStore.Kind.FILE;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UploadsTest {

    private final Node node = Node.shared();

    private Tab waiting() {
        return node.open("/forms/claim").attach("scan", "a.txt", "A").press("Save");
    }

    @Test
    void aFileWaitsThroughErrorsAndGoesOnceSaved() {
        var tab = waiting().press("Save");

        assertThat(tab.summary()).isEqualTo("Fill in “Title”");
        assertThat(tab.text()).contains("a.txt (1 B)");
        assertThat(tab.page().select("[name=scan][required]")).isEmpty();
        node.assertHolds(FILE, 1);

        tab.fill("title", "T").press("Save");

        assertThat(node.saved()).containsExactly("{lines=[], scan=a.txt:A, title=T}");
        node.assertHolds(FILE, 0);
    }

    @Test
    void aValidPostStoresNothing() {

        node.open("/forms/claim")
                .fill("title", "T")
                .attach("scan", "a.txt", "A")
                .press("Save");

        assertThat(node.saved()).hasSize(1);
        node.assertHolds(FILE, 0);
    }

    @Test
    void aReplacedFileGoesAndARefusedOneReplacesNothing() {
        var tab = waiting().attach("scan", "b.txt", "B").press("Save");
        node.assertHolds(FILE, 1);

        tab.attach("scan", "c.exe", "C").fill("title", "T").press("Save");

        assertThat(tab.summary()).contains(".txt");
        assertThat(tab.text()).contains("b.txt").doesNotContain("a.txt", "c.exe");
        tab.press("Save");
        assertThat(node.saved()).containsExactly("{lines=[], scan=b.txt:B, title=T}");
    }

    @Test
    void aDroppedFileGoes() {
        var tab = waiting().tick("_scan-keep", true).fill("title", "T").press("Save");

        assertThat(tab.summary()).isEqualTo("Choose a file for “Scan”");
        node.assertHolds(FILE, 0);
    }

    @Test
    void severalWaitInOnePartAndOneCanBeDropped() {
        var tab = waiting();
        int parts = tab.page().select("input[type=hidden]").size();
        tab.attach("extras", "1.txt", "1")
                .attach("extras", "2.txt", "2")
                .attach("extras", "3.txt", "3")
                .press("Save");

        assertThat(tab.page().select("input[type=hidden]")).hasSize(parts + 1);
        tab.tick("_extras-drop", true).fill("title", "T").press("Save");
        assertThat(node.saved()).containsExactly("{extras=[2.txt:2, 3.txt:3], lines=[], scan=a.txt:A, title=T}");
        node.assertHolds(FILE, 0);
    }

    @Test
    void aFileMovesWithItsRowAndGoesWithIt() {
        var tab = waiting()
                .press("Add a row")
                .attach("lines[0].receipt", "x.txt", "X")
                .press("Add a row")
                .attach("lines[1].receipt", "y.txt", "Y")
                .press("Add a row")
                .attach("lines[2].receipt", "z.txt", "Z")
                .press("Move up: Lines 2")
                .press("Remove: Lines 3");
        node.assertHolds(FILE, 3);

        tab.fill("title", "T").press("Save");

        assertThat(node.saved())
                .containsExactly("{lines=[{receipt=y.txt:Y}, {receipt=x.txt:X}], scan=a.txt:A, title=T}");
    }

    @Test
    void theScriptsRequestRemovesNothing() {
        var tab = waiting();
        tab.copy()
                .with("X-Requested-With", "XMLHttpRequest")
                .tick("_scan-keep", true)
                .press("Add a row");

        tab.fill("title", "T").press("Save");
        assertThat(node.saved()).hasSize(1);
    }

    @Test
    void anIdIsUnknownToAnotherUserFormAndField() {
        var tab = waiting().fill("title", "T");
        String id = tab.value("_scan-again");

        var thief = tab.stolenBy(node.open("/forms/claim")).press("Save");
        var otherForm = tab.copy()
                .open("/forms/otherClaim")
                .fill("title", "T")
                .add("_scan-again", id)
                .press("Save");
        var otherField = tab.copy().add("_extras-again", id).press("Save");

        assertThat(List.of(thief, otherForm)).allSatisfy(page -> {
            assertThat(page.summary()).isEqualTo("Choose the file for “Scan” again");
            assertThat(page.text()).doesNotContain("a.txt");
        });
        assertThat(otherField.summary()).isEqualTo("Choose the file for “Extras” again");
        assertThat(node.saved()).isEmpty();
        node.assertHolds(FILE, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " ", "../../etc/passwd", "00000000000000000000000000000000", "ID b.txt 99"})
    void aForgedIdIsAskedForAgain(String forged) {
        var tab = waiting().fill("title", "T");

        tab.fill("_scan-again", forged.replace("ID", tab.value("_scan-again"))).press("Save");

        assertThat(tab.summary()).isEqualTo("Choose the file for “Scan” again");
    }

    @Test
    void nameAndSizeStayOnTheServer() {
        var tab = waiting();

        assertThat(tab.page().select("input").eachAttr("value")).noneMatch(value -> value.contains("a.txt"));
        tab.add("_scan-name", "b.exe").add("_scan-size", "0").fill("title", "T").press("Save");
        assertThat(node.saved()).containsExactly("{lines=[], scan=a.txt:A, title=T}");
    }

    @Test
    void aNameStaysText() {
        var tab = node.open("/forms/claim")
                .attach("scan", "<img src=x>&amp;.txt", "A")
                .press("Save");

        assertThat(tab.page().select("img")).isEmpty();
        assertThat(tab.text()).contains("<img src=x>&amp;.txt (1 B)");
    }

    @Test
    void loggingInKeepsTheFile() {
        var tab = waiting().logIn("demo-user");

        tab.fill("_csrf", tab.copy().open("/forms/claim").value("_csrf"))
                .fill("title", "T")
                .press("Save");

        assertThat(node.saved()).hasSize(1);
    }

    @Test
    void withoutAUserOrSessionTheFieldAsksAgain() {
        var post = node.open("/forms/claim")
                .with("X-Stateless", "on")
                .attach("scan", "a.txt", "A")
                .request("Save");

        var answer = node.browser().send(post);

        assertThat(Jsoup.parse(answer.body()).text())
                .contains("The file for “Scan” could not be kept", "Choose it once more");
        node.assertHolds(FILE, 0);
    }

    @Test
    void aFileOutlastsAHandlerThatFails() {
        var tab = waiting().fill("title", "T");
        node.desk().save = () -> {
            throw new UnsupportedOperationException();
        };
        assertThat(tab.copy().press("Save").text()).isEqualTo("Sorry");

        node.desk().reset();
        tab.press("Save");
        assertThat(node.saved()).hasSize(1);
    }

    @Test
    void aFileThatTheHandlerRejectsDoesNotWait() {
        node.desk().check = submission -> submission.reject("scan", "virus", "Not this one");

        assertThat(waiting().text()).contains("Not this one").doesNotContain("a.txt", "could not be kept");
        node.assertHolds(FILE, 0);
    }

    @Test
    void aStoredFileHasItsNameAndLinkAndCanBeRemoved() {
        long id = node.desk().store("Demo");
        String path = "/permits/permit/" + id;
        assertThat(node.open(path).page().select("[name=_scan-remove], [name=scanName]"))
                .isEmpty();

        node.open(path)
                .fill("holder", "")
                .attach("scan", "C:/tmp/a\u202e\tb.txt", "A")
                .press("Save")
                .fill("holder", "Demo")
                .press("Save");
        var tab = node.open(path);
        assertThat(tab.page().select(".diva-file").html()).isEqualTo("<a href=\"/scans/" + id + "\">ab.txt</a>");
        tab.copy().add("scanName", "forged").fill("holder", "Other").press("Save");
        node.open(path)
                .tick("_scan-remove", true)
                .fill("holder", "")
                .press("Save")
                .fill("holder", "Demo")
                .press("Save");

        assertThat(node.saved())
                .containsExactly("Demo null ab.txt=A []", "Other null ab.txt=A []", "Demo null null=null []");
    }

    @Test
    void aNameIsCheckedAgainstItsColumn() {
        var tab = node.open("/permits/permit/0")
                .fill("holder", "Demo")
                .attach("scan", "x".repeat(21), "A")
                .press("Save");

        assertThat(tab.page().select("#formdiva_scan-errors").text()).contains("a name of no more than 20 characters");
        node.assertHolds(FILE, 0);
    }

    @Test
    void theNameTellsOfAFileThatIsStoredElsewhere() {
        long id = node.desk().store("Demo");
        String path = "/permits/permitScanElsewhere/" + id;

        node.open(path).attach("scan", "a.txt", "A").press("Save");
        node.open(path).press("Save");
        node.open(path).tick("_scan-remove", true).press("Save");

        assertThat(node.saved())
                .containsExactly("Demo null a.txt=null []", "Demo null a.txt=null []", "Demo null null=null []");
    }

    @Test
    void theScriptGetsTheLowerLimit() {
        var page = node.open("/forms/claim").page();

        assertThat(page.select("[type=file]").eachAttr("data-diva-max-size")).containsExactly("1024", "1048576");
    }

    @Test
    void aViewThatIsForwardedToArrives() {
        var tab = node.open("/forms/claim").attach("scan", "a.txt", "A");
        tab.page().expectFirst("form").attr("action", "/forwarded/claim");

        assertThat(tab.press("Save").text()).contains("a.txt (1 B)");
        assertThat(tab.fill("title", "T").press("Save").text()).isEqualTo("Done 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/forms/pick", "/forwarded/pick"})
    void soDoASearchsMatches(String action) {
        var tab = node.open("/forms/pick").with("Diva-Matches", "1").fill("_fruit-query", "pe");
        tab.page().expectFirst("form").attr("action", action);

        var answer = tab.send(tab.add("_diva", "search fruit").request(null));

        assertThat(answer.body()).startsWith("{").contains("pear").doesNotContain("apple", "<");
        assertThat(answer.headers().firstValue("Content-Type")).contains("application/json;charset=UTF-8");
    }

    @Test
    void aPostWithoutPartsBringsItsWaitingFile() {
        var tab = waiting().fill("title", "T");
        tab.page().expectFirst("form").removeAttr("enctype");

        assertThat(tab.press("Save").text()).isEqualTo("Done 1");
    }
}

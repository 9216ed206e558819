package io.github.formdiva.sample.customer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UploadTest extends CustomerPages {

    @TempDir
    private Path folder;

    @Test
    void theStoredFileOutlastsAnEditAndCanBeDownloadedAndRemoved() throws IOException {
        browser.open(EDIT);
        chooseFile("Demo contract.pdf", "%PDF first");
        save();
        browser.open(EDIT);
        browser.type("name", "Renamed");
        save();

        assertThat(row()).containsEntry("name", "Renamed");
        browser.open(EDIT + "/view");
        assertThat(browser.find("dd a").getText()).isEqualTo("Demo contract.pdf");
        assertThat(download("dd a"))
                .satisfiesExactly(
                        disposition -> assertThat(disposition)
                                .asString()
                                .startsWith("attachment;")
                                .contains("Demo%20contract.pdf"),
                        content -> assertThat(content).isEqualTo("%PDF first"));

        browser.open(EDIT);
        assertThat(download(".diva-file a")).contains("%PDF first");
        assertSound();
        browser.screenshot("stored-file");
        browser.field("_contract-remove").click();
        save();
        assertThat(row()).containsEntry("contract", null).containsEntry("contract_name", null);
    }

    private List<Object> download(String link) {
        return List.copyOf((List<?>) browser.driver().executeAsyncScript("""
                fetch(arguments[0].href)
                  .then(async answer => [answer.headers.get('Content-Disposition'), await answer.text()])
                  .then(arguments[1])""", browser.find(link)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFileWaitsWhileAnotherErrorIsMended(boolean script) throws IOException {
        browser.javaScript(script);
        browser.open(EDIT);
        chooseFile("contract.pdf", "%PDF new");
        failOnBirthday();
        failOnBirthday();

        assertThat(browser.errors()).hasSize(1);
        assertThat(browser.texts(".diva-file")).singleElement().asString().startsWith("contract.pdf (8");
        assertThat(stored()).isNull();
        if (script) {
            assertSound();
        }

        browser.pick("birthday", "");
        save();
        assertThat(stored()).isEqualTo("%PDF new");
    }

    @ParameterizedTest
    @CsvSource({
        "contract.txt, 10, 'Choose a file of this kind for “Contract”: .pdf'",
        "contract.pdf, 1048577, Choose a file of 1 MB or less for “Contract”"
    })
    void aWrongFileIsAnErrorBesideItsField(String name, int size, String error) throws IOException {
        browser.javaScript(false);
        browser.open(EDIT);
        browser.type("name", "Renamed");
        chooseFile(name, "x".repeat(size));
        browser.submit("#save");

        assertThat(browser.errors()).containsExactly(error);
        assertThat(browser.value("name")).isEqualTo("Renamed");
        assertThat(stored()).isNull();
    }

    private void chooseFile(String name, String content) throws IOException {
        browser.field("contract")
                .sendKeys(Files.writeString(folder.resolve(name), content).toString());
    }

    private String stored() {
        return (String) database.sql("select utf8tostring(contract) from customer where id = 1000")
                .query()
                .singleColumn()
                .get(0);
    }
}

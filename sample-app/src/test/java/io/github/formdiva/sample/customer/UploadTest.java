package io.github.formdiva.sample.customer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;

class UploadTest extends CustomerPages {

    @TempDir
    private Path folder;

    @Test
    void anEditWithoutAFileKeepsTheStoredOne() throws IOException {
        browser.open(EDIT);
        chooseFile("contract.pdf", "%PDF first");
        save();
        browser.open(EDIT);
        browser.type("name", "Renamed");
        save();

        assertThat(row()).containsEntry("name", "Renamed");
        browser.open(EDIT + "/view");
        Object download = browser.driver()
                .executeAsyncScript(
                        "fetch(arguments[0].href).then(answer => answer.text()).then(arguments[1])",
                        browser.find("#contract"));
        assertThat(download).isEqualTo("%PDF first");
    }

    @Test
    void aFileThatWasLostToAnotherErrorIsAskedForAgain() throws IOException {
        browser.open(EDIT);
        chooseFile("contract.pdf", "%PDF new");
        failOnBirthday();
        browser.pick("birthday", "");
        browser.submit("#save");

        assertThat(browser.errors()).containsExactly("Choose the file for Contract again");
        assertThat(stored()).isNull();
        assertSound();

        chooseFile("contract.pdf", "%PDF new");
        save();
        assertThat(stored()).isEqualTo("%PDF new");
    }

    @Test
    void theUserCanKeepTheStoredFileInstead() throws IOException {
        database.sql("update customer set contract = stringtoutf8('%PDF old') where id = 1000")
                .update();
        browser.open(EDIT);
        chooseFile("contract.pdf", "%PDF new");
        failOnBirthday();
        browser.pick("birthday", "");
        browser.driver()
                .findElement(By.xpath("//label[.='Keep the current file']"))
                .click();
        save();

        assertThat(stored()).isEqualTo("%PDF old");
    }

    @ParameterizedTest
    @CsvSource({
        "contract.txt, 10, 'Contract must be a file of this kind: .pdf'",
        "contract.pdf, 1048577, Contract must be 1 MB or smaller"
    })
    void aWrongFileIsAnErrorBesideItsField(String name, int size, String error) throws IOException {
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

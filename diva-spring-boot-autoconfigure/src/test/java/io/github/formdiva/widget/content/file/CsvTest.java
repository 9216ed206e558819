package io.github.formdiva.widget.content.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** CSV as spreadsheets save it. */
class CsvTest {

    private static final String TABLE = "name,price\nCafé,\"1,50\"\nTea,2\n";
    private static final List<String> HEADER = List.of("name", "price");
    private static final List<List<String>> ROWS = List.of(List.of("Café", "1,50"), List.of("Tea", "2"));

    @ParameterizedTest
    @ValueSource(
            strings = {
                TABLE,
                "name;price\r\nCafé;1,50\r\nTea;2",
                "\"name\";\"price\"\r\"Café\";\"1,50\"\r\"Tea\";\"2\"\r",
                "name\tprice\nCafé\t1,50\nTea\t2\n",
                "name|price\nCafé|1,50\nTea|2\n",
                "sep=^\r\nname^price\r\nCafé^1,50\r\nTea^2\r\n",
                "\n,,\n,name,price,,\n,,,\n,Café,\"1,50\",,\n\n,Tea,2,,\n,,,\n",
                "name , price\r\r\n Café, \"1,50\" \r\r\nTea ,2\r\r\n"
            })
    void readsOneTableFromManySpellings(String text) throws Exception {
        assertThat(sheet(text)).isEqualTo(new Sheet(List.of(), HEADER, ROWS));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Prices\n", "Prices,\n,\n", "\nPrices,,,\n\n"})
    void findsATitleAboveTheHeader(String title) throws Exception {
        assertThat(sheet(title + TABLE)).isEqualTo(new Sheet(List.of("Prices"), HEADER, ROWS));
    }

    @Test
    void findsABlockOfTitlesThatAnEmptyRowSetsOff() throws Exception {
        assertThat(sheet("Stock, by shelf\nSaved:;Monday\n\na;b;c\n1;2;3\n"))
                .isEqualTo(new Sheet(
                        List.of("Stock, by shelf", "Saved: Monday"),
                        List.of("a", "b", "c"),
                        List.of(List.of("1", "2", "3"))));
    }

    @Test
    void takesNoHeaderForATitle() throws Exception {
        assertThat(sheet(",price\nTea,2\n").header()).containsExactly("", "price");
        assertThat(sheet("a,b\n1,2,3\n").header()).containsExactly("a", "b");
        assertThat(sheet("name\nTea; green\nCocoa\n").rows()).containsExactly(List.of("Tea; green"), List.of("Cocoa"));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-8,false",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true"
    })
    void recognisesUnicodeWhateverEncodingIsGiven(String encoding, boolean marked) throws Exception {
        assertThat(decode(((marked ? "\uFEFF" : "") + TABLE).getBytes(encoding), Charset.forName("windows-1251")))
                .isEqualTo(new FileText(TABLE, false));
    }

    @Test
    void usesTheGivenLegacyEncodingAndOwnsUpToAGuess() throws Exception {
        assertThat(decode("Чай".getBytes("windows-1251"), Charset.forName("windows-1251")))
                .isEqualTo(new FileText("Чай", false));
        assertThat(decode("Café 1 €".getBytes("windows-1252"), null)).isEqualTo(new FileText("Café 1 €", true));
    }

    @Test
    void letsAStrayByteSpoilOnlyItself() throws Exception {
        byte[] bytes = "Crème brûlée ? \0 and some more text after it".getBytes("UTF-8");
        bytes[16] = (byte) 0xEB;

        assertThat(decode(bytes, null).text()).startsWith("Crème brûlée \uFFFD \0 and");
    }

    private static FileText decode(byte[] bytes, Charset given) throws UnreadableFileException {
        return FileText.decode(new FileRoot.Content(bytes, false), given);
    }

    private static Sheet sheet(String text) throws UnreadableFileException {
        return Sheet.of(CsvReader.records(text, null), true, -1);
    }
}

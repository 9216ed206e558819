package io.github.formdiva.bind;

import static io.github.formdiva.bind.Posts.form;
import static io.github.formdiva.bind.Posts.map;
import static io.github.formdiva.bind.Posts.post;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrowserValuesTest {

    /** The third column is what Chromium posts for the second when the control is left alone. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            color            | red                        | #ff0000                 | #ff0001
            color            | '#ff000080'                | #ff0000                 | #ff0001
            color            | rgb(1,2,3)                 | #010203                 | #010204
            color            | '#abc'                     | #aabbcc                 | #aabbcd
            color            | ' #AABBCC '                | #aabbcc                 | #aabbcd
            color            | AABBCC                     | #000000                 | #aabbcc
            time             | 09:30:15.123456            | ''                      | 09:31
            time             | 09:30:15.                  | ''                      | 09:31
            datetime-local   | 2030-03-27T14:30:00.123456 | ''                      | 2030-03-27T14:31
            datetime-local   | 2030-03-27t14:30           | ''                      | 2030-03-27T14:31
            datetime-local   | 2030-03-27 14:30:00.000    | 2030-03-27T14:30        | ''
            email            | a@bücher.example           | a@xn--bcher-kva.example | b@xn--bcher-kva.example
            range, step: any | 0.12345678901234567890123  | 0.123456789012346       | 0.12345678901235
            range, step: any | 0.30000000000000004        | 0.3                     | 0.31
            range, step: any | 0.0000001                  | 1e-7                    | 0
            range, step: 7   | 500                        | 94                      | 87
            number           | 1e999                      | ''                      | 1
            """)
    void keepsAStoredTextThatTheBrowserOnlyRespelled(String type, String stored, String untouched, String edited) {
        var form = form("fields: [{name: x, type: " + type + "}]");

        assertThat(post(form, map("x", stored), "x", untouched).apply()).containsEntry("x", stored);
        assertThat(post(form, map("x", stored), "x", edited).changed()).containsExactly("x");
    }
}

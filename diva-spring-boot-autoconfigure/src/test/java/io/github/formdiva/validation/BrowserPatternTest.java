package io.github.formdiva.validation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BrowserPatternTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\d{5}",
                "^[A-Z]{2}\\d{2,}$",
                "(?:a|b)+?c",
                "(?=.*\\d).{8,}",
                "\\p{L}+",
                "\\+\\d[\\d ]*",
                "[a\\-z]"
            })
    void keepsWhatBothReadAlike(String regex) {
        assertThat(BrowserPattern.from(regex)).isEqualTo(regex);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            [a-z-]+    ; [a-z\\-]+
            [\\w-.]    ; [\\w\\-.]
            [()/|]     ; [\\(\\)\\/\\|]
            [..]       ; [.\\.]
            \\d\\-\\@  ; \\d-@
            a]}        ; a\\]\\}
            """)
    void escapesAsTheBrowserDemands(String regex, String portable) {
        assertThat(BrowserPattern.from(regex)).isEqualTo(portable);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\A\\d+\\z",
                "(?i)abc",
                "a++",
                "(?>a)",
                "[a-z&&[^b]]",
                "\\Qa\\E",
                "\\p{Alpha}",
                "\\bx",
                "(a)\\1",
                "\\h",
                "a$\\n",
                "[^\\p{L}]",
                "(?=a)*",
                "("
            })
    void dropsWhatOnlyJavaReadsThatWay(String regex) {
        assertThat(BrowserPattern.from(regex)).isNull();
    }
}

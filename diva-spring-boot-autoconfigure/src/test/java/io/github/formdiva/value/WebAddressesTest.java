package io.github.formdiva.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WebAddressesTest {

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", textBlock = """
            https://example.com/My File.pdf -> https://example.com/My%20File.pdf
            https://example.com/My%20File 100%.pdf -> https://example.com/My%20File%20100%25.pdf
            https://example.com/[ü]?a[]={b c}#d#e -> https://example.com/%5B%C3%BC%5D?a[]=%7Bb%20c%7D#d%23e
            https://a@b:c d@münchen.de:8080 -> https://a%40b:c%20d@xn--mnchen-3ya.de:8080
            https://faß.de/ -> https://fa%C3%9F.de/
            http:\\\\example.com\\a -> http://example.com/a
            http://[::1]:80/a -> http://[::1]:80/a
            HTTPS://Example.com/a/../b -> HTTPS://Example.com/a/../b
            mailto:a@example.com?subject=Hi there -> mailto:a@example.com?subject=Hi%20there
            file:///tmp/a b -> file:///tmp/a%20b
            ../docs/a b -> ../docs/a%20b
            """)
    void encodesWhatAUriCannotHold(String typed, String saved) {
        assertThat(WebAddresses.toUri(typed)).hasToString(saved);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://example.com:port/",
                "https://example.com:65536",
                "example.com:8080/a",
                "localhost:8080",
                "https://",
                "https://a b/",
                "https://a@/",
                "http://1.2.3.256",
                "http://example.1",
                "http://[::g]/",
                "http://a%2Fb",
                "ssh://a:b"
            })
    void refusesAWrongHostOrPort(String typed) {
        assertThat(WebAddresses.isUrl(typed)).isFalse();
        assertThatThrownBy(() -> WebAddresses.toUri(typed))
                .isInstanceOf(InvalidInputException.class)
                .hasMessage("url");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tel:112",
                "urn:isbn:1",
                "com.example.app:/done",
                "http://my_host/",
                "http://4294967295",
                "https://😀.example"
            })
    void takesOtherSchemesAndUnusualHosts(String typed) {
        assertThat(WebAddresses.isUrl(typed)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "JavaScript:a()",
                "java\tscript:a()",
                "\1javascript:a()",
                "java\nscript:a()",
                "data:,a",
                "/a",
                "//a"
            })
    void takesNoScriptAndNothingRelativeForAUrl(String typed) {
        assertThat(WebAddresses.isUrl(typed)).isFalse();
    }

    @Test
    void refusesAHostThatIsTooLongToNormalise() {
        assertThat(WebAddresses.isUrl("https://a" + "\u0301\u0323".repeat(10))).isTrue();
        assertThat(WebAddresses.isUrl("https://a" + "\u0301\u0323".repeat(1_000)))
                .isFalse();
    }
}

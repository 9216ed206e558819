package io.github.formdiva.widget.content;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.widget.Url;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UrlTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "javascript:alert(1)",
                "JaVaScRiPt:alert(1)",
                " javascript:alert(1)",
                "\u0001javascript:alert(1)",
                "java\tscript:alert(1)",
                "java\nscript:alert(1)",
                "java script:alert(1)",
                "\uFEFFjavascript:alert(1)",
                "data:text/html,x",
                "vbscript:x",
                "file:///x",
                "blob:https://example.com/1",
                "ftp://example.com",
                "httpſ://example.com",
                "https:example.com",
                "https://",
                "mailto:",
                "\\\\example.com",
                "/\\example.com",
                "/\t/example.com",
                "",
                "  "
            })
    void refuses(String text) {
        assertThat(Url.of(text)).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "HTTPS://example.com/a?b=c:d#e, HTTPS://example.com/a?b=c:d#e",
        "mailto:shop@example.com, mailto:shop@example.com",
        "tel:+15550100, tel:+15550100",
        "/orders/1, /shop/orders/1",
        "' /orders ', /shop/orders",
        "//example.com/a, //example.com/a",
        "orders/a:b, orders/a:b",
        "?at=9:30, ?at=9:30",
        "#top, #top",
        "/a b/\"<c>/100%/%20/é, /shop/a%20b/%22%3Cc%3E/100%25/%20/é"
    })
    void admits(String text, String written) {
        assertThat(Url.of(text).under("/shop")).isEqualTo(written);
    }
}

package io.github.formdiva.web;

import static io.github.formdiva.web.Client.fields;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.InputSource;

class ContentTypesTest {

    private static final String XHTML = "application/xhtml+xml";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8 | text/html",
                "application/xhtml+xml,text/html | application/xhtml+xml",
                "text/html;q=0.5,application/xhtml+xml | application/xhtml+xml",
                "*/*,text/html;q=0 | application/xhtml+xml",
                "*/* | text/html",
                "text/html,not a type | text/html"
            })
    void theRequestChooses(String accept, String type) {
        var answer = Site.open().client().with("Accept", accept).get("/forms/contact");

        assertThat(answer.header("Content-Type")).isEqualTo(type + ";charset=UTF-8");
        assertThat(answer.header("Vary")).containsIgnoringCase("Accept");
        assertThat(answer.body().contains("required=\"required\"")).isEqualTo(type.equals(XHTML));
    }

    @Test
    void xhtmlWithErrorsAndOddTextParsesAsXml() throws Exception {
        var answer = Site.open()
                .client()
                .with("Accept", XHTML)
                .post("/forms/contact", fields("name", "", "note", "a < b & \u00a0]]>", "news", "true"));

        var page = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(answer.body())));

        assertThat(page.getElementsByTagName("textarea").item(0).getTextContent())
                .isEqualTo("a < b & \u00a0]]>");
    }

    @Test
    void aPageWithoutAFormKeepsItsType() {
        assertThat(Site.open().client().with("Accept", XHTML).get("/formless").header("Content-Type"))
                .startsWith("text/html");
    }

    @Test
    void withoutNegotiationTheRequestHasNoSay() {
        var answer = Site.secured().client().with("Accept", XHTML).get("/forms/contact");

        assertThat(answer.header("Content-Type")).startsWith("text/html");
        assertThat(answer.body()).doesNotContain("required=\"required\"");
    }

    @Test
    void theConfiguredTypeHoldsForViewsAndResponseBodies() {
        try (Site site = Site.start(Site.Open.class, "diva.content-type=" + XHTML)) {
            for (String path : List.of("/forms/contact", "/body")) {
                var answer = site.client().get(path);
                assertThat(answer.header("Content-Type")).isEqualTo(XHTML + ";charset=UTF-8");
                assertThat(answer.body()).contains("required=\"required\"");
            }
        }
    }
}

package io.github.formdiva.sample.react;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.test.context.TestPropertySource;

/** The content type is a setting of the whole application, so this test starts its own. */
@TestPropertySource(properties = {"diva.content-type=application/xhtml+xml", "spring.sql.init.mode=never"})
class XhtmlTest extends FixtureTest {

    @Test
    void theScriptWorksInAnXmlDocument() {
        open("mixed");
        assertThat(script("return document.contentType")).isEqualTo("application/xhtml+xml");

        new MixedForm(this, "").fill();

        assertThat(save()).isEqualTo(MixedForm.FILLED);
    }
}

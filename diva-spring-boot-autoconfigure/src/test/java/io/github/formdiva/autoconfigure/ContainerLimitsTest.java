package io.github.formdiva.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.DivaForms;
import io.github.formdiva.support.Definitions;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class ContainerLimitsTest {

    private static final String FILE = "{name: scan, type: file}";

    private static String texts(int count) {
        return IntStream.range(0, count).mapToObj(i -> "f" + i).collect(Collectors.joining(", "));
    }

    private static void start(String fields, String... properties) {
        new WebApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(DivaAutoConfiguration.class))
                .withPropertyValues("diva.locations=optional:none/")
                .withPropertyValues(properties)
                .withBean(DivaForms.class, () -> Definitions.load("big: {fields: [" + fields + "]}"))
                .run(context -> assertThat(context).hasNotFailed());
    }

    @Test
    void sixtyFieldsAndAFileNeedMoreParts(CapturedOutput log) {
        start(texts(60) + ", " + FILE);

        assertThat(log)
                .contains("The form 'big' can post 63 parts, but the limit is 50, so such a post would be refused."
                        + " Raise server.tomcat.max-part-count.");
    }

    @Test
    void aFormThatFitsIsNotMentioned(CapturedOutput log) {
        start(texts(60));
        start(texts(60) + ", " + FILE, "server.tomcat.max-part-count=63");
        start(texts(60) + ", " + FILE, "server.tomcat.max-part-count=-1");

        assertThat(log).doesNotContain("The form 'big'");
    }

    @Test
    void everyBoxMayBeTicked(CapturedOutput log) {
        start("{name: tags, type: checkbox, values: [" + texts(1_000) + "]}");

        assertThat(log).contains("1003 parameters", "server.tomcat.max-parameter-count");
    }

    @Test
    void aFieldMayAllowMoreThanTheContainer(CapturedOutput log) {
        start("{name: scan, type: file, max_size: 5MB}, {name: text, type: textarea, maxlength: 3000000}");

        assertThat(log.getAll())
                .contains("spring.servlet.multipart.max-file-size", "server.tomcat.max-http-form-post-size")
                .doesNotContain("max-request-size");
    }
}

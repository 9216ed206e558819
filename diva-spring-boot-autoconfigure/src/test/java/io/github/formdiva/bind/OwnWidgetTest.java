package io.github.formdiva.bind;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.Submission;
import io.github.formdiva.autoconfigure.DivaAutoConfiguration;
import io.github.formdiva.support.PostedForm;
import io.github.formdiva.web.FormHelper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

/** The widget that docs/widgets.md builds. */
class OwnWidgetTest {

    record Talk(Integer length) {}

    @Test
    void rendersAndBindsUnderTheFieldsRules() {
        var form = Posts.form("fields: [{name: length, type: duration, max: 480}]");
        new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(DivaAutoConfiguration.class))
                .withBean(DurationWidget.class)
                .run(context -> {
                    var forms = context.getBean(FormHelper.class);
                    var page = Posts.during(Posts.request(), () -> PostedForm.of(forms.generate(form, new Talk(90))));
                    Function<String, Submission<Talk>> withHours = hours -> Posts.during(
                            page.type("_length-hours", hours).request(), () -> forms.bind(form, new Talk(90)));

                    assertThat(page.page().select("fieldset input").eachAttr("value"))
                            .containsExactly("1", "30");
                    assertThat(withHours.apply("1").changed()).isEmpty();
                    assertThat(withHours.apply("2").apply()).isEqualTo(new Talk(150));
                    assertThat(Posts.errors(withHours.apply("9"))).containsExactly("length:max");
                    var failed = withHours.apply("<two>");
                    assertThat(Posts.errors(failed)).containsExactly("length:integer");
                    assertThat(Posts.page(failed).select("fieldset input").eachAttr("value"))
                            .containsExactly("<two>", "30");
                });
    }

    @Test
    void theManualShowsThisVeryClass() throws IOException {
        String source = Files.readString(Path.of("src/test/java/io/github/formdiva/bind/DurationWidget.java"));

        assertThat(Files.readString(Path.of("../docs/widgets.md")))
                .contains(source.substring(source.indexOf("@Component")));
    }
}

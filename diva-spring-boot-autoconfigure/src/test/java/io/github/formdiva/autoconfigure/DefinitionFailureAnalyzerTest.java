package io.github.formdiva.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.formdiva.FormDiva;
import io.github.formdiva.error.DefinitionException;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;

@ExtendWith(OutputCaptureExtension.class)
class DefinitionFailureAnalyzerTest {

    private static final String FILES = Contexts.HOME + "mistaken/";

    @ImportAutoConfiguration(DivaAutoConfiguration.class)
    static class Shop {

        @Bean
        String needsTheUnreadableForm(@Qualifier("order") FormDiva orderForm) {
            return orderForm.name();
        }
    }

    private static void failToStart(String... arguments) {
        var application = new SpringApplicationBuilder(Shop.class).web(WebApplicationType.NONE);
        assertThatThrownBy(() -> application.run(arguments)).hasRootCauseInstanceOf(DefinitionException.class);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void oneReportHasEveryMistakeAndNoStackTrace(boolean lazy, CapturedOutput log) {
        failToStart("--diva.locations=classpath:" + FILES, "--spring.main.lazy-initialization=" + lazy);

        String output = log.getAll().replace(FILES, "").replace("\r", "");
        assertThat(output.substring(output.indexOf("APPLICATION FAILED TO START")))
                .contains("""
                The form definitions have 4 mistakes:

                contact.yml:3, form 'contact', field 'phone'
                    Unknown key 'lable'.
                    Fix: Did you mean 'label'?

                contact.yml:4, form 'contact', field 'mail'
                    Unknown type 'emial'.
                    Fix: Did you mean 'email'?

                contact.yml:6, form 'short'
                    There is no form 'contcat' to extend.
                    Fix: Did you mean 'contact'?

                order.yml:2
                    The line has a tab where YAML allows only spaces.
                    Fix: Replace the tabs with spaces.

                Action:

                Correct the form definitions, and start again.
                """);
        assertThat(output).doesNotContain("\tat ");
    }

    @ParameterizedTest
    @CsvSource({"diva.content-type, text/plain, Write text/html", "diva.theme, bootstrap, Did you mean 'bootstrap5'?"})
    void aWrongSettingIsReportedUnderItsName(String setting, String value, String fix, CapturedOutput log) {
        failToStart("--diva.locations=optional:none/", "--" + setting + "=" + value);

        assertThat(log).containsSubsequence("APPLICATION FAILED TO START", setting, "'" + value + "'", "Fix: " + fix);
    }
}

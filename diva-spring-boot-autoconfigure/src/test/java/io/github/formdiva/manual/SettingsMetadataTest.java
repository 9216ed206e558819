package io.github.formdiva.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

/** Boot's processor writes the metadata from the settings' records and their Javadoc. */
class SettingsMetadataTest {

    @Test
    void everySettingIsDescribedForEditorsAndInTheManual() throws IOException {
        String metadata = Files.readString(Path.of("target/classes/META-INF/spring-configuration-metadata.json"));
        String manual = Files.readString(Path.of("../docs/settings.md"));

        assertThat(new JsonMapper().readTree(metadata).get("properties"))
                .isNotEmpty()
                .allSatisfy(setting -> {
                    String name = setting.get("name").asString();
                    assertThat(setting.has("description"))
                            .as("%s has a description", name)
                            .isTrue();
                    assertThat(manual.contains("`" + name + "`")
                                    || manual.contains("`" + name.replaceAll("[^.]+$", "*") + "`"))
                            .as("%s is in docs/settings.md", name)
                            .isTrue();
                });
    }
}

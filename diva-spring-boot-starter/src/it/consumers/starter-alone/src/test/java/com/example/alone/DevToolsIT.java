package com.example.alone;

import static com.example.harness.Visitor.submit;
import static org.assertj.core.api.Assertions.assertThat;

import com.example.harness.RunningApplication;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

class DevToolsIT {
    @Test
    void aRestartPicksUpAnEditedForm(@TempDir Path classes) throws Exception {
        FileSystemUtils.copyRecursively(Path.of("target/classes"), classes);
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.endsWith(".jar"))
                .collect(Collectors.joining(File.pathSeparator, classes + File.pathSeparator, ""));

        try (var application = new RunningApplication("-cp", classPath, Application.class.getName())) {
            assertThat(application.visitor().open("/order").text()).contains("How many");

            Path form = classes.resolve("diva/order.yml");
            Files.writeString(form, Files.readString(form).replace("How many", "Number of boxes"));

            Document edited = application.visitorAfterStart(2).open("/order");
            assertThat(edited.text()).contains("Number of boxes").doesNotContain("How many");
            // The model is now another class of the same name, which nothing kept from before may stand in for.
            assertThat(submit(edited, Map.of("quantity", "3", "size", "SMALL", "day", "2001-01-02"))
                            .text())
                    .isEqualTo("3 SMALL on TUESDAY");
        }
    }
}

package com.example.alone;

import static com.example.harness.RunningApplication.JAR;
import static com.example.harness.Visitor.submit;
import static org.assertj.core.api.Assertions.assertThat;

import com.example.harness.RunningApplication;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class StarterAloneIT {
    @Test
    void bringsNoOptionalLibrary() throws Exception {
        try (JarFile jar = new JarFile(JAR)) {
            assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".jar")))
                    .anyMatch(name -> name.contains("diva-spring-boot-autoconfigure"))
                    .noneMatch(name ->
                            name.matches(".*(persistence|hibernate|validation|security|csv|commonmark|thymeleaf).*"));
        }
    }

    @Test
    void rendersChecksAndBinds() throws Exception {
        try (var application = new RunningApplication("-jar", JAR)) {
            Document blank = application.visitor().open("/order");
            assertThat(blank.select("form [name]").eachAttr("name")).containsExactly("quantity", "size", "day");

            Document refused = submit(blank, Map.of("quantity", "10", "size", "LARGE", "day", "2001-01-02"));
            assertThat(refused.select("[aria-invalid]").eachAttr("value")).containsExactly("10");

            assertThat(submit(refused, Map.of("quantity", "3")).text()).isEqualTo("3 LARGE on TUESDAY");
            assertThat(application.log()).doesNotContain("WARN", "ERROR");
        }
    }

    @Test
    void namesTheDependencyThatAFormNeeds() throws Exception {
        String locations = "--diva.locations=classpath:diva,file:src/test/resources/needs-libraries.yml";
        try (var application = new RunningApplication("-jar", JAR, locations, "--diva.file-view.root=src")) {
            assertThat(application.exitCode()).isEqualTo(1);
            assertThat(application.log())
                    .contains("APPLICATION FAILED TO START")
                    .contains(
                            "org.commonmark:commonmark",
                            "org.apache.commons:commons-csv",
                            "spring-boot-starter-data-jpa")
                    .doesNotContain("NoClassDefFoundError");
        }
    }
}

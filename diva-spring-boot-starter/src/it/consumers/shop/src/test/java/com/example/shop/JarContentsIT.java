package com.example.shop;

import static com.example.harness.RunningApplication.JAR;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringBootVersion;

class JarContentsIT {
    @Test
    void holdsOneVersionOfSpringBoot() throws Exception {
        try (JarFile jar = new JarFile(JAR)) {
            String version = jar.getManifest().getMainAttributes().getValue("Spring-Boot-Version");

            assertThat(SpringBootVersion.getVersion()).isEqualTo(version);
            assertThat(entries(jar, "BOOT-INF/lib/spring-boot-.*"))
                    .isNotEmpty()
                    .allMatch(entry -> entry.getName().endsWith("-" + version + ".jar"));
        }
    }

    @Test
    void holdsRuntimeHintsForFormsMessagesAssetsAndModels() throws Exception {
        StringBuilder hints = new StringBuilder();
        try (JarFile jar = new JarFile(JAR)) {
            for (JarEntry entry : entries(jar, "META-INF/native-image/.*json")) {
                hints.append(new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }

        // Boot 3 writes regular expressions, and Boot 4 globs; both escape their slashes.
        assertThat(hints.toString().replaceAll("\\\\+[QE]?", "").replace("/.*", "/**"))
                .contains(
                        "\"diva/**",
                        "META-INF/resources/diva/**",
                        "io.github.formdiva.messages",
                        "com.example.shop.Feedback");
    }

    private static List<JarEntry> entries(JarFile jar, String pattern) {
        return jar.stream().filter(entry -> entry.getName().matches(pattern)).toList();
    }
}

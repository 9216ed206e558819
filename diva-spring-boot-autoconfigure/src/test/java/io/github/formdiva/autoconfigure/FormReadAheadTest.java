package io.github.formdiva.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.formdiva.DivaForms;
import io.github.formdiva.error.DefinitionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.event.ApplicationPreparedEvent;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.core.io.FileSystemResource;

class FormReadAheadTest {

    @TempDir
    Path folder;

    private SpringApplicationBuilder application(String yaml) {
        write(yaml);
        return new SpringApplicationBuilder(DivaAutoConfiguration.class)
                .web(WebApplicationType.NONE)
                .properties("diva.locations=file:" + file());
    }

    private Path file() {
        return folder.resolve("forms.yml");
    }

    private void write(String yaml) {
        try {
            Files.writeString(file(), yaml);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void aFileIsReadOnceOnAThreadThatEnds() {
        List<Thread> readers = new CopyOnWriteArrayList<>();
        DefaultResourceLoader loader = new DefaultResourceLoader();
        loader.addProtocolResolver((location, unused) -> !location.endsWith("forms.yml")
                ? null
                : new FileSystemResource(file()) {
                    @Override
                    public InputStream getInputStream() throws IOException {
                        readers.add(Thread.currentThread());
                        return super.getInputStream();
                    }
                });

        try (var context =
                application("early: {fields: [name]}").resourceLoader(loader).run()) {
            assertThat(context.getBean(DivaForms.class).names()).containsExactly("early");
            assertThat(readers).singleElement().matches(thread -> !thread.isAlive());
        }
    }

    @Test
    void aFileThatHasChangedSinceIsReadAgain() {
        var application = application("early: {fields: [name]}").listeners(event -> {
            if (event instanceof ApplicationPreparedEvent) {
                awaitReading();
                write("late: {fields: [name, email]}");
            }
        });

        try (ConfigurableApplicationContext context = application.run()) {
            assertThat(context.getBean(DivaForms.class).names()).containsExactly("late");
        }
    }

    private static void awaitReading() {
        while (Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().equals("diva-read-ahead"))) {
            Thread.yield();
        }
    }

    @Test
    void itsMistakesStopStartup() {
        assertThatThrownBy(application("a: {fields: [name]}\na: {fields: [name]}")::run)
                .rootCause()
                .isInstanceOf(DefinitionException.class)
                .hasMessageContaining("Duplicate key 'a'");
    }
}

package io.github.formdiva.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.security.test.web.servlet.request.SecurityMockMvcRequestPostProcessors.user;
import static org.springframework.security.test.web.servlet.setup.SecurityMockMvcConfigurers.springSecurity;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.context.WebApplicationContext;

/** The application that a reader gets by copying every snippet of the guide. */
record GuideApplication(URLClassLoader loader, ConfigurableApplicationContext context) implements AutoCloseable {

    private static final Snippet MAIN = new Snippet(
            "Main", 0, "java", "@org.springframework.boot.autoconfigure.SpringBootApplication\nclass Main {}");

    static GuideApplication start(Path folder) throws IOException, ClassNotFoundException {
        List<Snippet> java = new ArrayList<>(List.of(MAIN));
        var settings = new StringBuilder();
        for (Snippet snippet : Snippet.all().stream().filter(Snippet::isInGuide).toList()) {
            if (snippet.is("java")) {
                java.add(snippet);
            } else if (snippet.resource().isPresent()) {
                Path file = folder.resolve(snippet.resource().get());
                Files.createDirectories(file.getParent());
                Files.writeString(file, snippet.text());
            } else if (snippet.is("properties")) {
                settings.append(snippet.text());
            }
        }
        Files.writeString(folder.resolve("application.properties"), settings);
        assertThat(JavaSnippets.compile(java, folder)).isEmpty();

        ClassLoader before = Thread.currentThread().getContextClassLoader();
        var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, before);
        Thread.currentThread().setContextClassLoader(loader);
        try {
            var application =
                    new SpringApplication(new DefaultResourceLoader(loader), loader.loadClass("com.acme.Main"));
            return new GuideApplication(
                    loader,
                    application.run(
                            "--server.port=0",
                            "--server.address=127.0.0.1",
                            // Boot remembers for the whole JVM that earlier tests had no bundle by the default setting.
                            "--spring.messages.basename=messages,messages",
                            "--spring.config.location=" + folder.toUri(),
                            "--diva.locations=" + folder.resolve("diva").toUri(),
                            "--contracts.folder=" + Files.createDirectory(folder.resolve("contracts"))));
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    MockMvc browser(Locale language) {
        return MockMvcBuilders.webAppContextSetup((WebApplicationContext) context)
                .apply(springSecurity())
                .defaultRequest(get("/").with(user("reader")).locale(language))
                .build();
    }

    @Override
    public void close() throws IOException {
        context.close();
        loader.close();
    }
}

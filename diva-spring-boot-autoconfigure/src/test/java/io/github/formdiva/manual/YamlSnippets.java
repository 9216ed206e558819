package io.github.formdiva.manual;

import io.github.formdiva.ChoiceSource;
import io.github.formdiva.support.TestApplication;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.handler.NoUnboundElementsBindHandler;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.core.io.ByteArrayResource;

/** Starts Diva with the YAML of one page. A snippet is a form file, a list of fields, or Spring's settings. */
final class YamlSnippets {

    private static final Pattern SETTINGS = Pattern.compile("(?m)^(diva|spring|server)[.:]");
    private static final Pattern FIELDS = Pattern.compile("(?m)^- ");

    private YamlSnippets() {}

    /** Throws what would stop an application's startup. */
    static void load(List<Snippet> page, Path folder) throws IOException, ClassNotFoundException {
        Files.createDirectories(folder);
        for (Snippet snippet : page) {
            String text = snippet.text();
            if (SETTINGS.matcher(text).find()) {
                bindSettings(snippet);
            } else {
                Files.writeString(
                        folder.resolve(snippet.id() + ".yml"),
                        FIELDS.matcher(text).find() ? "fields:\n" + text : text);
            }
        }
        ChoiceSource none = context -> List.of();
        new TestApplication(Map.of("depots", none), "diva.locations=" + folder.toUri(), "diva.file-view.root=" + folder)
                .close();
    }

    private static void bindSettings(Snippet snippet) throws IOException, ClassNotFoundException {
        var yaml = new ByteArrayResource(snippet.text().getBytes(StandardCharsets.UTF_8));
        var sources = new YamlPropertySourceLoader().load(snippet.toString(), yaml);
        Class<?> settings = Class.forName("io.github.formdiva.autoconfigure.DivaProperties");
        new Binder(ConfigurationPropertySources.from(sources))
                .bind("diva", Bindable.of(settings), new NoUnboundElementsBindHandler(BindHandler.DEFAULT));
    }
}

package io.github.formdiva;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.autoconfigure.DivaAutoConfiguration;
import io.github.formdiva.autoconfigure.DivaContentAutoConfiguration;
import io.github.formdiva.definition.Key;
import io.github.formdiva.web.FormHelper;
import io.github.formdiva.widget.BuiltIns;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.context.MessageSourceAutoConfiguration;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.web.servlet.ViewResolver;
import org.yaml.snakeyaml.Yaml;

/** Users keep form and message files, and scripts and styles that rely on names and ids. See docs/CONTRIBUTING.md. */
@SpringBootTest(
        properties = {
            "diva.locations=classpath:frozen/forms",
            "diva.file-view.root=classpath:frozen/files",
            "spring.messages.basename=frozen/messages,frozen/steps-and-errors"
        })
class FrozenFormsTest {
    private static final Path FROZEN = Path.of("src/test/resources/frozen");

    @Autowired
    DivaForms catalog;

    @Autowired
    FormHelper forms;

    @Autowired
    List<Widget> widgetBeans;

    public enum Plan {
        FREE,
        PRO
    }

    public record Order(String firstName, int quantity, LocalDate due, Plan plan, boolean paid) {}

    @Configuration(proxyBeanMethods = false)
    @ImportAutoConfiguration({
        DivaAutoConfiguration.class,
        DivaContentAutoConfiguration.class,
        MessageSourceAutoConfiguration.class
    })
    static class Application {
        @Bean
        ChoiceSource models() {
            return context -> List.of("Alpha", "Beta");
        }

        @Bean
        ViewResolver views() {
            return (name, locale) ->
                    (model, request, response) -> response.getWriter().write(name);
        }
    }

    @Test
    void giveTheSameNamesAndIds() throws IOException {
        List<String> lines = new ArrayList<>();
        catalog.names().stream().sorted().forEach(name -> lines.addAll(namesAndIds(name, catalog.get(name))));
        lines.addAll(namesAndIds("prefixed", catalog.get("options").withPrefix("p")));
        Path expected = FROZEN.resolve("names-and-ids.txt");
        if (Boolean.getBoolean("diva.freeze")) {
            Files.write(expected, lines);
        }

        assertThat(lines).containsExactlyElementsOf(Files.readAllLines(expected));
    }

    private List<String> namesAndIds(String title, FormDiva form) {
        return Jsoup.parse(forms.generate(form).html()).select("[name], [id]").stream()
                .map(element -> title + " name=" + element.attr("name") + " id=" + element.id())
                .toList();
    }

    @Test
    void takeTheirTextsFromTheFrozenMessages() {
        assertThat(forms.generate(catalog.get("contact")).html())
                .contains("Translated label", "Translated placeholder", "Translated comment", "Translated option");
        assertThat(forms.generate(catalog.get("contact-short")).html())
                .contains("Translated label", "Translated shared label");
    }

    @Test
    void takeTheTextsOfStepsAndErrorsFromThem(@Autowired MockHttpServletRequest request) {
        FormDiva form = catalog.get("translated");
        assertThat(forms.generate(form).html())
                .contains("Translated step", "Translated button", "Translated prefix", "Translated suffix");

        request.setMethod("POST");
        request.setParameter("code", "A");
        RenderedForm failed = forms.bind(form, new HashMap<>()).form();

        assertThat(failed.field("code").errors()).containsExactly("Translated Translated key: 3 letters");
        assertThat(failed.html()).contains("Translated title");
    }

    @Test
    void useEveryKeyAndType() throws IOException {
        Set<String> used = new HashSet<>();
        try (Stream<Path> files = Files.list(FROZEN.resolve("forms"))) {
            for (Path file : files.toList()) {
                collect(new Yaml().load(Files.readString(file)), used);
            }
        }
        List<String> known = new ArrayList<>();
        Stream.of(Key.values()).forEach(key -> known.addAll(key.spellings()));
        Stream.concat(BuiltIns.all().stream(), widgetBeans.stream()).forEach(widget -> {
            known.add("type: " + widget.type());
            widget.aliases().forEach(alias -> known.add("type: " + alias));
            widget.keys().forEach(key -> known.add(widget.type() + "." + key));
        });

        assertThat(known.stream().filter(word -> !used.contains(word)))
                .as("What no file in %s uses", FROZEN.resolve("forms"))
                .isEmpty();
    }

    private static void collect(Object node, Set<String> used) {
        if (node instanceof List<?> list) {
            list.forEach(item -> collect(item, used));
        } else if (node instanceof Map<?, ?> map) {
            Object type = map.containsKey("t") ? map.get("t") : map.get("type");
            used.add("type: " + type);
            map.forEach((key, value) -> {
                used.addAll(List.of(key.toString(), type + "." + key));
                collect(value, used);
            });
        }
    }
}

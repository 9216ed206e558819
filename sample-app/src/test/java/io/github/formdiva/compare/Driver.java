package io.github.formdiva.compare;

import io.github.formdiva.ChoiceSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.FilterType;
import org.springframework.context.annotation.Import;

/**
 * Writes a transcript of what Diva renders and binds, for {@code .ci/compare}. It runs with other versions of the
 * library, so this package uses only the public API. It is outside the sample's, whose tests would scan it.
 */
@EnableAutoConfiguration
@AutoConfigurationPackage(basePackages = {"io.github.formdiva.sample", "io.github.formdiva.compare"})
@ComponentScan(
        basePackages = "io.github.formdiva.sample",
        useDefaultFilters = false,
        includeFilters = @ComponentScan.Filter(type = FilterType.ASSIGNABLE_TYPE, classes = ChoiceSource.class))
@Import({Extensions.class, Subjects.class})
class Driver {

    /** Takes the transcript's path, and a pattern that chooses forms by name. Runs in the repository's root. */
    public static void main(String[] args) throws IOException {
        Pattern chosen = Pattern.compile(args.length > 1 ? args[1] : "");
        try (var context = new SpringApplicationBuilder(Driver.class)
                        .run("--spring.config.additional-location=classpath:compare/settings.yml");
                var file = Files.newBufferedWriter(Path.of(args[0]))) {
            for (Subjects.Subject subject : context.getBean(Subjects.class).all()) {
                if (chosen.matcher(subject.name()).find()) {
                    new Exercise(context, subject, new Transcript(file)).run();
                }
            }
        }
    }
}

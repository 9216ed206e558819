package io.github.formdiva.sample.theme;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.core.io.ClassPathResource;

/** Builds a stylesheet with the real Tailwind, from the paths and the CSS in the manual. It needs Node.js. */
record Tailwind(Path project) {

    String build() throws IOException, InterruptedException {
        String manual = Files.readString(Path.of("../docs/themes.md"));
        String listed = find(manual, "<includes>(.*?)</includes>");
        write(
                find(manual, "<outputDirectory>(.*?)<") + "/" + listed,
                new ClassPathResource(listed).getContentAsString(UTF_8));
        String input = find(manual, "cli -i (\\S+)");
        write(input, find(manual, "(@import \"tailwindcss\";.*?)```"));
        write("package.json", "{}");
        // As in a project, Tailwind must not find the classes by searching the build's folder.
        write(".gitignore", "target\nnode_modules\n*.log\n");
        run(
                "npm",
                "install",
                "--no-audit",
                "--no-fund",
                "--ignore-scripts",
                "--prefer-offline",
                "tailwindcss@4.3.5",
                "@tailwindcss/cli@4.3.5",
                "daisyui@5.8.1");
        run("npx", "@tailwindcss/cli", "-i", input, "-o", "app.css");
        return Files.readString(project.resolve("app.css"));
    }

    private static String find(String manual, String regex) {
        Matcher found = Pattern.compile(regex, Pattern.DOTALL).matcher(manual);
        assertThat(found.find()).as("the manual has %s", regex).isTrue();
        return found.group(1);
    }

    private void write(String path, String content) throws IOException {
        Path file = project.resolve(path);
        Files.createDirectories(file.getParent());
        Files.writeString(file, content);
    }

    private void run(String... command) throws IOException, InterruptedException {
        Path log = project.resolve(command[0] + ".log");
        int status = new ProcessBuilder(command)
                .directory(project.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        assertThat(status).as(Files.readString(log)).isZero();
    }
}

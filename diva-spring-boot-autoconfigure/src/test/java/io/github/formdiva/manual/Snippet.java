package io.github.formdiva.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A fenced block of the README or the manual. */
record Snippet(String page, int line, String language, String text) {

    private static final Path ROOT = Path.of("..");
    private static final Pattern BLOCK = Pattern.compile("(?ms)^( *)(```+|~~~+) *([^\\n]*)\\n(.*?)^\\1\\2");
    private static final Pattern RESOURCE = Pattern.compile("(?:#|<!--) src/main/resources/(\\S+)");

    static List<Snippet> all() throws IOException {
        List<Snippet> snippets = new ArrayList<>();
        try (Stream<Path> files =
                Stream.concat(Stream.of(ROOT.resolve("README.md")), Files.walk(ROOT.resolve("docs")))) {
            for (Path file : files.filter(each -> each.toString().endsWith(".md"))
                    .sorted()
                    .toList()) {
                snippets.addAll(of(ROOT.relativize(file).toString().replace('\\', '/'), Files.readString(file)));
            }
        }
        return snippets;
    }

    static List<Snippet> of(String page, String markdown) {
        String text = markdown.replace("\r\n", "\n");
        return BLOCK.matcher(text)
                .results()
                .map(block -> new Snippet(
                        page,
                        (int) text.substring(0, block.start(4)).lines().count(),
                        block.group(3).strip(),
                        block.group(4)))
                .toList();
    }

    boolean is(String wanted) {
        return language.equals(wanted);
    }

    boolean isInGuide() {
        return page.startsWith("docs/guide/") || page.equals("docs/getting-started.md");
    }

    /** The path on the class path, where the first line is a comment that gives one. */
    Optional<String> resource() {
        var comment = RESOURCE.matcher(text);
        return comment.lookingAt() ? Optional.of(comment.group(1)) : Optional.empty();
    }

    /** Serves as the name of a class or a file. */
    String id() {
        return page.replaceAll("\\W", "_") + "_" + line;
    }

    @Override
    public String toString() {
        return page + ":" + line;
    }
}

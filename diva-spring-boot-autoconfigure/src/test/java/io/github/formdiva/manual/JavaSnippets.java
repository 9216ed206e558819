package io.github.formdiva.manual;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.springframework.core.io.ClassPathResource;

/** Compiles snippets into the package com.acme. Each holds whole types, members of a class, or statements. */
final class JavaSnippets {

    private static final Pattern TYPE = Pattern.compile("(?m)^(public )?(class|record|interface|enum) ");
    private static final Pattern MEMBER =
            Pattern.compile("(?m)^(@\\w+|(?!return |new |else )(\\w[\\w<>?, ]*) \\w+\\(.*\\{$)");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;");

    private JavaSnippets() {}

    private static final class Source extends SimpleJavaFileObject {
        private final Snippet snippet;
        private final String code;

        Source(Snippet snippet, String code) {
            super(URI.create("snippet:///" + snippet.id() + ".java"), Kind.SOURCE);
            this.snippet = snippet;
            this.code = code;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return code;
        }

        @Override
        public boolean isNameCompatible(String simpleName, Kind kind) {
            return true;
        }
    }

    /** The types and variables that the reference's fragments take for granted. */
    static Snippet surroundings() throws IOException {
        return new Snippet("manual/Surroundings.java", 0, "java", resource("Surroundings.java"));
    }

    /** Gives the errors, each with its page and line. What the folder already holds is on the class path. */
    static List<String> compile(List<Snippet> snippets, Path folder) throws IOException {
        String imports = resource("imports.txt").replace('\n', ' ');
        List<Source> sources = new ArrayList<>();
        snippets.forEach(snippet -> sources.add(new Source(snippet, "package com.acme; " + unit(snippet, imports))));
        String classes = Files.createDirectories(folder).toString();
        String path = System.getProperty("java.class.path") + File.pathSeparator + classes;
        var found = new DiagnosticCollector<JavaFileObject>();
        ToolProvider.getSystemJavaCompiler()
                .getTask(
                        null,
                        null,
                        found,
                        List.of("-proc:none", "-parameters", "-cp", path, "-d", classes),
                        null,
                        sources)
                .call();
        return found.getDiagnostics().stream()
                .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
                .map(each -> place(each) + each.getMessage(Locale.ROOT))
                .toList();
    }

    private static String place(Diagnostic<? extends JavaFileObject> error) {
        return error.getSource() instanceof Source source
                ? source.snippet.page() + ":" + (source.snippet.line() + error.getLineNumber()) + ": "
                : "";
    }

    /** All that is added stands in the first line, so that line numbers stay right. */
    private static String unit(Snippet snippet, String imports) {
        String text = snippet.text();
        if (IMPORT.matcher(text).find()) {
            return text;
        } else if (TYPE.matcher(text).find()) {
            return imports + text;
        }
        String wrapper = imports + "abstract class " + snippet.id() + " extends Surroundings { ";
        String filled = text.replaceAll("(?m)\\{ \\.\\.\\. }|^ +\\.\\.\\.$", "{ throw new Error(); }");
        return MEMBER.matcher(text).find()
                ? wrapper + filled + "}"
                : wrapper + "Object run() throws Exception { if (true) { " + filled + "} return null; } }";
    }

    private static String resource(String name) throws IOException {
        return new ClassPathResource("manual/" + name).getContentAsString(UTF_8).replace("\r", "");
    }
}

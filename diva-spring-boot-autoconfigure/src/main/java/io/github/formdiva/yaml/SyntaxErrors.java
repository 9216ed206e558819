package io.github.formdiva.yaml;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Translates SnakeYAML's syntax errors into a problem and a fix for the file's author. */
final class SyntaxErrors {

    private static final String QUOTE = "Put the whole value in quotes";
    private static final String CLOSE =
            "Add the missing bracket or comma, and put values with , : ? [ ] { } in quotes.";

    private SyntaxErrors() {}

    static UnreadableYamlException tab(int line) {
        return new UnreadableYamlException(
                line, "The line has a tab where YAML allows only spaces.", "Replace the tabs with spaces.");
    }

    static UnreadableYamlException noBreakSpace(int line) {
        return new UnreadableYamlException(
                line,
                "The line has a no-break space (U+00A0) where YAML needs a space, as text from a web page often has.",
                "Replace it with an ordinary space.");
    }

    static UnreadableYamlException explain(MarkedYAMLException error, SourceText source) {
        String problem = Objects.toString(error.getProblem(), "");
        String context = Objects.toString(error.getContext(), "");
        int line = lineOf(error.getProblemMark());
        int start = error.getContextMark() == null ? line : lineOf(error.getContextMark());
        if (problem.contains("(TAB)") || source.isIndentedWithTab(line)) {
            return tab(line);
        }
        if (source.line(line).startsWith("```") || source.line(start).startsWith("```")) {
            return new UnreadableYamlException(
                    start, "The file has a Markdown code fence.", "Remove the lines that start with ```.");
        }
        // The key is parsed as a multi-line scalar, so SnakeYAML may fail only on the next line.
        for (int suspect : new int[] {start, line - 1, line}) {
            if (source.line(suspect).contains(":\u00A0")) {
                return noBreakSpace(suspect);
            }
        }
        if (context.contains("quoted scalar") && !problem.contains("escape")) {
            return new UnreadableYamlException(
                    start, "A quote opens here and is never closed.", "Add the closing quote.");
        }
        if (context.contains("simple key")) {
            return new UnreadableYamlException(
                    start,
                    "The line is neither 'key: value' nor a list item.",
                    "Write a colon and a space after the key, and check the indentation.");
        }
        if (context.contains("flow") && start != line) {
            return new UnreadableYamlException(
                    start,
                    "The [ or { that opens here is not closed properly: " + problem + " on line " + line + ".",
                    CLOSE);
        }
        return new UnreadableYamlException(line, "This is not valid YAML: " + problem + ".", fixFor(problem, context));
    }

    private static String fixFor(String problem, String context) {
        if (problem.contains("cannot start any token")) {
            return QUOTE + ", as in \"@ADMIN\".";
        }
        if (problem.contains("mapping values are not allowed")) {
            return QUOTE + " if it holds a colon and a space, as in \"Note: this\". Otherwise check the indentation, "
                    + "and that the key on the line before has its colon and space.";
        }
        if (problem.contains("escape character /")) {
            return "Write the slash without a backslash.";
        }
        if (problem.contains("escape")) {
            return "Use single quotes, as in '\\d+', or double each backslash.";
        }
        if (context.contains("flow")) {
            return CLOSE;
        }
        if (context.contains("block mapping") || context.contains("block collection")) {
            return "Indent the line like the others of its map or list. " + QUOTE
                    + " if it starts with [, { or a quote and goes on after the closing one.";
        }
        return QUOTE + " if it starts with one of - ? * & ! | > %. Otherwise check the indentation.";
    }

    private static int lineOf(@Nullable Mark mark) {
        return mark == null ? 0 : mark.getLine() + 1;
    }
}

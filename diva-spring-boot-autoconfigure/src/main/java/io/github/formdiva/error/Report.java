package io.github.formdiva.error;

import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;

/** The message of a {@link DefinitionException}: its mistakes, without duplicates, by file and line. */
record Report(List<Mistake> mistakes) {

    Report {
        if (mistakes.isEmpty()) {
            throw new UsageException("definition.no-mistakes", "A DefinitionException needs at least one mistake.");
        }
        mistakes = mistakes.stream()
                .distinct()
                .sorted(Comparator.comparing(Mistake::file).thenComparingInt(Mistake::line))
                .toList();
    }

    String leader() {
        return place(mistakes.get(0));
    }

    String text() {
        StringJoiner text = new StringJoiner("\n\n");
        text.add("The form definitions have " + mistakes.size() + (mistakes.size() == 1 ? " mistake:" : " mistakes:"));
        for (Mistake mistake : mistakes) {
            text.add(heading(mistake) + indented(mistake.problem()) + indented("Fix: " + mistake.fix()));
        }
        return text.toString();
    }

    private static String heading(Mistake mistake) {
        return place(mistake)
                + (mistake.form() == null ? "" : ", form '" + mistake.form() + "'")
                + (mistake.field() == null ? "" : ", field '" + mistake.field() + "'");
    }

    private static String place(Mistake mistake) {
        return mistake.line() > 0 ? mistake.file() + ":" + mistake.line() : mistake.file();
    }

    private static String indented(String text) {
        return ("\n" + text).replace("\n", "\n    ");
    }
}

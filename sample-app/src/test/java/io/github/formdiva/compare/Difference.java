package io.github.formdiva.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Compares two transcripts. The second may have more {@code data-diva-*} attributes; all else must be equal. */
final class Difference {

    private static final int FORMS_SHOWN_OF_A_GROUP = 5;
    private static final Pattern TAG = Pattern.compile("<[a-zA-Z](?:[^<>\"]++|\"[^\"]*+\")*+>");
    private static final Pattern ATTRIBUTE = Pattern.compile(" ([^\\s=/>\"]+)(=\"[^\"]*\")?");

    private Difference() {}

    /** Takes the old and the new transcript, and the pattern of the forms that were run. */
    public static void main(String[] args) throws IOException {
        Pattern chosen = Pattern.compile(args.length > 2 ? args[2] : "");
        Map<String, List<String>> before = cases(args[0], chosen);
        Map<String, List<String>> after = cases(args[1], chosen);
        Set<String> titles = new LinkedHashSet<>(before.keySet());
        titles.addAll(after.keySet());
        Map<String, Integer> counts = new TreeMap<>();
        Map<String, Set<String>> forms = new TreeMap<>();
        for (String title : titles) {
            String found = first(before.getOrDefault(title, List.of()), after.getOrDefault(title, List.of()));
            if (found != null) {
                String group = title.split("/")[0];
                counts.merge(group, 1, Integer::sum);
                // One change shows in many cases, which must not crowd out another.
                Set<String> shown = forms.computeIfAbsent(group, key -> new LinkedHashSet<>());
                if (shown.size() < FORMS_SHOWN_OF_A_GROUP && shown.add(title.split(" ")[0])) {
                    System.out.println(Transcript.HEADING + title + "\n" + found + "\n");
                }
            }
        }
        System.out.println(titles.size() + " cases, of which these differ: " + (counts.isEmpty() ? "none" : counts));
        System.exit(counts.isEmpty() && !titles.isEmpty() ? 0 : 1);
    }

    private static Map<String, List<String>> cases(String file, Pattern chosen) throws IOException {
        Map<String, List<String>> cases = new LinkedHashMap<>();
        List<String> lines = new ArrayList<>();
        for (String line : Files.readAllLines(Path.of(file))) {
            if (line.startsWith(Transcript.HEADING)) {
                lines = new ArrayList<>();
                String title = line.substring(Transcript.HEADING.length());
                if (chosen.matcher(title.substring(0, title.lastIndexOf(" / "))).find()) {
                    cases.put(title, lines);
                }
            }
            lines.add(line);
        }
        return cases;
    }

    /** The first difference, with the post that led to it, or null. */
    static String first(List<String> before, List<String> after) {
        String post = "";
        for (int i = 0; i < Math.max(before.size(), after.size()); i++) {
            String old = i < before.size() ? before.get(i) : "(nothing)";
            String now = i < after.size() ? withoutAdded(old, after.get(i)) : "(nothing)";
            if (!old.equals(now)) {
                int at = Arrays.mismatch(old.toCharArray(), now.toCharArray());
                return post + "- " + around(old, at) + "\n+ " + around(now, at);
            }
            post = old.startsWith("post: ") ? "  " + around(old, 0) + "\n" : post;
        }
        return null;
    }

    private static String withoutAdded(String old, String now) {
        if (old.equals(now)) {
            return now;
        }
        Matcher oldTags = TAG.matcher(old);
        return TAG.matcher(now).replaceAll(tag -> {
            List<String> had = ATTRIBUTE
                    .matcher(oldTags.find() ? oldTags.group() : "")
                    .results()
                    .map(attribute -> attribute.group(1))
                    .toList();
            return Matcher.quoteReplacement(ATTRIBUTE
                    .matcher(tag.group())
                    .replaceAll(attribute ->
                            attribute.group(1).startsWith("data-diva-") && !had.contains(attribute.group(1))
                                    ? ""
                                    : "$0"));
        });
    }

    private static String around(String line, int at) {
        int start = at < 160 ? 0 : at - 120;
        int end = Math.min(line.length(), start + 320);
        return (start > 0 ? line.substring(0, line.indexOf(':') + 1) + " ..." : "")
                + line.substring(start, end)
                + (end < line.length() ? "..." : "");
    }
}

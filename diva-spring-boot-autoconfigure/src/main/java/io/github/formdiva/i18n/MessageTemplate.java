package io.github.formdiva.i18n;

import io.github.formdiva.value.WireText;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A message with the placeholders {@code [_1]} or {@code {0}}, and plurals. An apostrophe survives, doubled or not. */
public final class MessageTemplate {

    private static final Pattern PLACEHOLDER = Pattern.compile("\\[_(\\d{1,9})]|\\{(\\d{1,9})}");
    private static final Pattern FORMATTED = Pattern.compile("\\{\\d+\\s*,");
    private static final Pattern LONE_APOSTROPHE = Pattern.compile("(?<!')'(?!')");

    /** Texts and placeholders in turn, as they are written. */
    private final List<String> parts = new ArrayList<>();

    /** The argument of each placeholder. */
    private final List<Integer> indexes = new ArrayList<>();

    private final boolean hasFormats;
    private final @Nullable Plural plural;

    public MessageTemplate(String message) {
        String plain = message.replace("''", "'");
        Matcher found = PLACEHOLDER.matcher(plain);
        int copied = 0;
        while (found.find()) {
            Collections.addAll(parts, plain.substring(copied, found.start()), found.group());
            indexes.add(
                    found.group(1) != null ? Integer.parseInt(found.group(1)) - 1 : Integer.parseInt(found.group(2)));
            copied = found.end();
        }
        parts.add(plain.substring(copied));
        this.hasFormats = FORMATTED.matcher(message).find();
        this.plural = Plural.firstIn(message);
    }

    /** A placeholder without an argument stays as it is. */
    public String fill(List<?> args, Locale locale) {
        if (plural != null) {
            return plural.choose(args, locale).fill(args, locale);
        }
        return hasFormats ? formatted(args, locale) : substituted(args);
    }

    private String substituted(List<?> args) {
        String[] filled = parts.toArray(new String[parts.size()]);
        for (int i = 0; i < indexes.size(); i++) {
            int index = indexes.get(i);
            if (index >= 0 && index < args.size()) {
                filled[2 * i + 1] = String.valueOf(args.get(index));
            }
        }
        return String.join("", filled);
    }

    /** For formats such as {@code {1,choice,...}}, which want numbers. */
    private String formatted(List<?> args, Locale locale) {
        List<String> plain =
                IntStream.range(0, args.size()).mapToObj(i -> "{" + i + "}").toList();
        String pattern = LONE_APOSTROPHE.matcher(substituted(plain)).replaceAll("''");
        Object[] typed = args.stream()
                .map(arg -> arg instanceof String text ? Objects.requireNonNullElse(WireText.number(text), arg) : arg)
                .toArray();
        try {
            return new MessageFormat(pattern, locale).format(typed);
        } catch (IllegalArgumentException e) {
            return substituted(args);
        }
    }
}

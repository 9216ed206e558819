package io.github.formdiva.i18n;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The first <code>{1,plural,one{# row} other{# rows}}</code> in a message. The syntax is ICU's. */
final class Plural {
    private static final Pattern START = Pattern.compile("\\{(\\d{1,9})\\s*,\\s*plural\\s*,");
    private static final Pattern FORM = Pattern.compile("\\s*(?:(=\\d+|zero|one|two|few|many|other)\\s*\\{|})");

    private final int index;

    /** For each form, the whole message with that form in place of the plural. */
    private final Map<String, String> messages;

    private final Map<String, MessageTemplate> templates = new ConcurrentHashMap<>();

    private Plural(int index, Map<String, String> messages) {
        this.index = index;
        this.messages = messages;
    }

    static boolean startsIn(String message) {
        return START.matcher(message).find();
    }

    /** Null if the message has none, or a malformed one. */
    static @Nullable Plural firstIn(String message) {
        Matcher start = START.matcher(message);
        if (!start.find()) {
            return null;
        }
        Map<String, String> forms = new HashMap<>();
        Matcher form = FORM.matcher(message);
        int at = start.end();
        while (form.region(at, message.length()).lookingAt()) {
            if (form.group(1) == null) {
                forms.replaceAll((name, text) -> text + message.substring(form.end()));
                return forms.containsKey("other") ? new Plural(Integer.parseInt(start.group(1)), forms) : null;
            }
            StringBuilder text = new StringBuilder(message.substring(0, start.start()));
            at = copyForm(message, form.end(), "{" + start.group(1) + "}", text);
            forms.put(form.group(1), text.toString());
        }
        return null;
    }

    /** Returns the position after the form's closing brace. A # further in belongs to another plural. */
    private static int copyForm(String message, int from, String placeholder, StringBuilder out) {
        int depth = 0;
        for (int at = from; at < message.length(); at++) {
            char next = message.charAt(at);
            depth += next == '{' ? 1 : next == '}' ? -1 : 0;
            if (depth < 0) {
                return at + 1;
            }
            out.append(next == '#' && depth == 0 ? placeholder : String.valueOf(next));
        }
        return message.length();
    }

    /** The message in the form that the arguments call for. */
    MessageTemplate choose(List<?> args, Locale locale) {
        long count = index < args.size() ? count(args.get(index)) : -1;
        String form = count < 0 ? "other" : formOf(count, locale);
        String message = messages.getOrDefault(form, messages.get("other"));
        return templates.computeIfAbsent(Objects.requireNonNull(message), MessageTemplate::new);
    }

    private String formOf(long count, Locale locale) {
        String exact = "=" + count;
        if (messages.containsKey(exact)) {
            return exact;
        }
        // An English base file also answers Russian requests, and must not say "21 row". It has no form for 3.
        String forThree = PluralRules.form(3, locale);
        boolean isInLanguage = messages.containsKey(forThree) || messages.containsKey("many");
        return PluralRules.form(count, isInLanguage ? locale : Locale.ENGLISH);
    }

    /** Negative for anything but a whole number. */
    private static long count(@Nullable Object argument) {
        try {
            return Long.parseLong(String.valueOf(argument));
        } catch (NumberFormatException e) {
            return -1;
        }
    }
}

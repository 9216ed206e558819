package io.github.formdiva.error;

import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;

/**
 * The base of Diva's exceptions. Catch a subclass for one kind of error, and compare {@link #code()} for one error.
 *
 * <p>The message is a template in which {@code [_1]}, {@code [_2]} and so on stand for the arguments. A value is
 * written in single quotes, a null or missing one as {@code [?]} and an empty one as {@code []}. A null
 * template stands for "Unknown error".
 */
public class DivaException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private static final Pattern PLACEHOLDER = Pattern.compile("\\[_([1-9][0-9]{0,8})]");

    private final String code;
    private final String template;
    private final Instant time = Instant.now();
    private final String leader;

    // Arguments are arbitrary objects, so serialisation leaves them out; the message keeps their text.
    private final transient @Nullable Object @Nullable [] args;

    /** An error with a stable code, such as {@code form.unknown}, and a message template. */
    public DivaException(String code, @Nullable String template, @Nullable Object... args) {
        this(code, template != null ? template : "Unknown error", args, CallerFrame.find());
    }

    /** The same, caused by another error. */
    @SuppressWarnings("this-escape") // initCause only stores the cause
    public DivaException(Throwable cause, String code, @Nullable String template, @Nullable Object... args) {
        this(code, template, args);
        initCause(cause);
    }

    /** An error whose message is finished text, in which nothing is a placeholder. */
    DivaException(Report report, String code) {
        super(report.text());
        this.code = code;
        this.template = report.text();
        this.args = null;
        this.leader = report.leader();
    }

    private DivaException(String code, String template, @Nullable Object @Nullable [] args, String leader) {
        super(fill(template, args));
        this.code = code;
        this.template = template;
        // Varargs pass a lone null literal as a null array.
        this.args = args == null ? new Object[1] : args.clone();
        this.leader = leader;
    }

    /** Returns one of Diva's errors as it is, and any other as the cause of a new one with the code {@code wrapped}. */
    public static DivaException wrap(Throwable error) {
        return error instanceof DivaException ours
                ? ours
                : new DivaException(error, "wrapped", "Unexpected error: [_1]", error);
    }

    /** A machine-readable error code. Unlike the message, it stays the same between releases. */
    public String code() {
        return code;
    }

    /** The message before its placeholders were filled. */
    public String template() {
        return template;
    }

    /** The values of the placeholders, unmodifiable. Empty after deserialisation. */
    public List<@Nullable Object> args() {
        return args == null ? List.of() : Collections.unmodifiableList(Arrays.asList(args));
    }

    /** When the error was created. */
    public Instant time() {
        return time;
    }

    /**
     * Where to look: {@code file:line} for a bad definition, and otherwise the code that called Diva, written as a line
     * of a stack trace.
     */
    public String leader() {
        return leader;
    }

    @Override
    @SuppressWarnings("OverrideThrowableToString") // logs need the leader; the message alone does not
    public String toString() {
        return getClass().getName() + ": " + leader + ": " + getMessage();
    }

    /** Fills the placeholders in one pass, so a value that looks like a placeholder stays as it is. */
    private static String fill(String template, @Nullable Object @Nullable [] args) {
        return PLACEHOLDER.matcher(template).replaceAll(match -> {
            int index = Integer.parseInt(match.group(1)) - 1;
            return Matcher.quoteReplacement(show(args != null && index < args.length ? args[index] : null));
        });
    }

    private static String show(@Nullable Object value) {
        if (value == null) {
            return "[?]";
        }
        String text = textOf(value);
        return text.isEmpty() ? "[]" : "'" + text + "'";
    }

    private static String textOf(Object value) {
        try {
            return ObjectUtils.nullSafeToString(value);
        } catch (RuntimeException e) {
            // toString() throws on a detached JPA proxy, and that must not hide the error being reported.
            return value.getClass().getName();
        }
    }
}

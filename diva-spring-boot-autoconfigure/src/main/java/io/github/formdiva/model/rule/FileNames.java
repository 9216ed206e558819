package io.github.formdiva.model.rule;

import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The name of an upload, as it is fit to be stored and shown. */
public final class FileNames {

    /** Control characters, and those that reverse text and so can disguise an extension. */
    private static final Pattern HIDDEN =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\u202a-\\u202e\\u2066-\\u2069]");

    private FileNames() {}

    /** Without folders, which some clients send, and never empty. */
    public static String clean(@Nullable String sent) {
        String path = HIDDEN.matcher(Objects.requireNonNullElse(sent, "")).replaceAll("");
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
                .strip();
        return name.isEmpty() || name.equals(".") || name.equals("..") ? "file" : name;
    }
}

package io.github.formdiva.value;

import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Ids that nobody can guess: 128 random bits in hexadecimal. */
public final class RandomIds {

    private static final SecureRandom RANDOM = new SecureRandom();
    private static final Pattern SHAPE = Pattern.compile("[0-9a-f]{32}");

    private RandomIds() {}

    public static String next() {
        byte[] bits = new byte[16];
        RANDOM.nextBytes(bits);
        return HexFormat.of().formatHex(bits);
    }

    /** Whether a client's text may be one, and so is fit to be looked up. */
    public static boolean isId(@Nullable String text) {
        return text != null && SHAPE.matcher(text).matches();
    }
}

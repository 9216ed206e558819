package io.github.formdiva.store;

import org.jspecify.annotations.Nullable;

/** The owner of an entry is a hash, after a letter that lets the store count the anonymous ones together. */
public final class Owners {

    static final String ANONYMOUS = "a";

    private Owners() {}

    public static String user(String name) {
        return "u" + Digests.sha256(name);
    }

    public static String anonymous(String key) {
        return ANONYMOUS + Digests.sha256(key);
    }

    public static boolean isUser(@Nullable String owner) {
        return owner != null && !owner.startsWith(ANONYMOUS);
    }
}

package io.github.formdiva.model.kind;

import org.jspecify.annotations.Nullable;

/** The texts of {@code min} and {@code max} in one request, where they count from today or now. Null is no bound. */
public record Bounds(@Nullable String min, @Nullable String max) {}

package io.github.formdiva.store;

import java.time.Duration;

/** How long the entries of one kind live, and how much they may hold: in bytes, or for tokens in number. */
public record Quota(Duration lifetime, long perOwner, long total) {}

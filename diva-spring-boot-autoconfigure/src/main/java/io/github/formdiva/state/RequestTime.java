package io.github.formdiva.state;

import java.time.Clock;
import java.time.LocalDateTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** Reads the clock once, so that all rules of one call agree on the day. */
public final class RequestTime {
    private @Nullable LocalDateTime now;

    LocalDateTime now(Clock clock, ZoneId zone) {
        if (now == null) {
            now = LocalDateTime.ofInstant(clock.instant(), zone);
        }
        return now;
    }
}

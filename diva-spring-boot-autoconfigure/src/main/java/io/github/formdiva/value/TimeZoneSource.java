package io.github.formdiva.value;

import java.time.ZoneId;

/** Gives the user's time zone. It is asked only for a value that needs one, since a resolver may have to work. */
public interface TimeZoneSource {

    ZoneId zone();
}

package io.github.formdiva.yaml;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.origin.Origin;
import org.springframework.boot.origin.OriginLookup;
import org.springframework.boot.origin.OriginProvider;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.boot.origin.TextResourceOrigin.Location;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.Resource;

/** Follows properties back to the files that they were typed in, and reads each of these files once. */
final class Origins {

    /** Where a property's value starts. */
    record Spot(ConfigFile file, Location location) {}

    /** By identity, as some resources hash their whole content. */
    private final IdentityHashMap<Resource, ConfigFile> files = new IdentityHashMap<>();

    @Nullable
    Spot of(PropertySource<?> source, String name) {
        Origin origin = OriginLookup.getOrigin(source, name);
        if (origin instanceof OriginProvider wrapper) {
            origin = wrapper.getOrigin();
        }
        if (origin instanceof TextResourceOrigin text && text.getResource() != null && text.getLocation() != null) {
            return new Spot(files.computeIfAbsent(text.getResource(), ConfigFile::new), text.getLocation());
        }
        return null;
    }

    /** The text of a property's value, as it was before Boot made a number or a boolean of it. */
    String typedText(PropertySource<?> source, String name, Object value) {
        Spot spot = value instanceof CharSequence ? null : of(source, name);
        String typed = spot == null ? null : spot.file().textAt(spot.location());
        return typed == null ? JavaValues.text(value) : typed;
    }
}

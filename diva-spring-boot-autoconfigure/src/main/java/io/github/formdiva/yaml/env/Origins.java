package io.github.formdiva.yaml.env;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.origin.Origin;
import org.springframework.boot.origin.OriginLookup;
import org.springframework.boot.origin.OriginProvider;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.boot.origin.TextResourceOrigin.Location;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.Resource;

/** Traces properties back to their config files, and parses each of these files once. */
final class Origins {

    /** Where a property's value starts. */
    record Position(ConfigFile file, Location location) {}

    /** By identity, as some resources hash their whole content. */
    private final IdentityHashMap<Resource, ConfigFile> files = new IdentityHashMap<>();

    @Nullable
    Position of(PropertySource<?> source, String name) {
        Origin origin = OriginLookup.getOrigin(source, name);
        if (origin instanceof OriginProvider wrapper) {
            origin = wrapper.getOrigin();
        }
        if (origin instanceof TextResourceOrigin text && text.getResource() != null && text.getLocation() != null) {
            return new Position(files.computeIfAbsent(text.getResource(), ConfigFile::new), text.getLocation());
        }
        return null;
    }

    /** The text of a property's value, before Boot converted it to a number or a boolean. */
    String rawText(PropertySource<?> source, String name, Object value) {
        Position position = value instanceof CharSequence ? null : of(source, name);
        String raw = position == null ? null : position.file().textAt(position.location());
        return raw == null ? JavaValues.text(value) : raw;
    }
}

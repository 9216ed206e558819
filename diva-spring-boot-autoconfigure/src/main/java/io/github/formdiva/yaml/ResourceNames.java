package io.github.formdiva.yaml;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.origin.OriginTrackedResource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.util.ResourceUtils;
import org.springframework.util.StringUtils;

/** Short names of resources, for error messages. */
public final class ResourceNames {

    private ResourceNames() {}

    public static String of(Resource resource) {
        if (resource instanceof OriginTrackedResource tracked) {
            return of(tracked.getResource());
        }
        if (resource instanceof ClassPathResource onClasspath) {
            return onClasspath.getPath();
        }
        try {
            return resource.isFile()
                    ? resource.getFile().getPath()
                    : ofUrl(resource.getURL().toString());
        } catch (IOException | IllegalArgumentException e) {
            return resource.getFilename() == null ? resource.getDescription() : resource.getFilename();
        }
    }

    public static boolean isYaml(@Nullable String filename) {
        return StringUtils.endsWithIgnoreCase(filename, ".yml") || StringUtils.endsWithIgnoreCase(filename, ".yaml");
    }

    /** A dependency's jar is named too, as several may hold the same path. */
    private static String ofUrl(String url) {
        int separator = url.lastIndexOf(ResourceUtils.JAR_URL_SEPARATOR);
        if (separator < 0) {
            return url;
        }
        int start = url.startsWith(".jar", separator - ".jar".length())
                ? url.lastIndexOf('/', separator) + 1
                : separator + ResourceUtils.JAR_URL_SEPARATOR.length();
        return StringUtils.uriDecode(url.substring(start), StandardCharsets.UTF_8);
    }
}

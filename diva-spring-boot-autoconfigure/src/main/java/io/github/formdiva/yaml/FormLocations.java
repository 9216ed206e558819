package io.github.formdiva.yaml;

import io.github.formdiva.definition.Place;
import io.github.formdiva.error.Mistake;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.ResourcePatternResolver;
import org.springframework.util.StringUtils;

/** Finds the form files that {@code diva.locations} names. */
public final class FormLocations {

    private static final String OPTIONAL = "optional:";
    private static final String CLASSPATH = "classpath:";
    private static final String ALL_CLASSPATH = "classpath*:";
    private static final List<String> DEFAULT = List.of(OPTIONAL + ALL_CLASSPATH + "diva/");

    /** One letter before the colon is a Windows drive. */
    private static final Pattern PREFIX = Pattern.compile("[a-zA-Z][\\w+.*-]+:");

    private static final Pattern WILDCARD = Pattern.compile("[*?]|\\{.*}");

    private final ResourcePatternResolver resolver;
    private final Map<String, Resource> found = new LinkedHashMap<>();

    private FormLocations(ResourcePatternResolver resolver) {
        this.resolver = resolver;
    }

    /**
     * Returns each file once, ordered by location and then by name. Without {@code locations}, these are the
     * YAML files below {@code diva/} on the classpath.
     */
    public static List<Resource> find(
            ResourcePatternResolver resolver, @Nullable List<String> locations, Consumer<Mistake> mistakes) {
        FormLocations finder = new FormLocations(resolver);
        for (String location : locations == null ? DEFAULT : locations) {
            if (!location.isBlank()) {
                finder.addLocation(location.strip(), mistakes);
            }
        }
        return List.copyOf(finder.found.values());
    }

    private void addLocation(String location, Consumer<Mistake> mistakes) {
        Place setting = new Place("diva.locations", 0);
        boolean optional = location.startsWith(OPTIONAL);
        try {
            if (!add(optional ? location.substring(OPTIONAL.length()) : location) && !optional) {
                mistakes.accept(setting.mistake(
                        "The location '" + location + "' does not exist.",
                        "Correct it, or write '" + OPTIONAL + location + "' if it may be missing."));
            }
        } catch (IOException | IllegalArgumentException e) {
            mistakes.accept(setting.mistake(
                    "The location '" + location + "' cannot be searched: " + e.getMessage(),
                    "Name a folder, a file or a pattern that the application may read."));
        }
    }

    /** Adds the location's files, and returns whether it exists. */
    private boolean add(String location) throws IOException {
        Matcher prefix = PREFIX.matcher(location);
        if (!prefix.lookingAt()) {
            return add(CLASSPATH, location) || add("file:", location);
        }
        return add(prefix.group(), location.substring(prefix.end()));
    }

    private boolean add(String prefix, String path) throws IOException {
        // With classpath:, Spring would search only the first jar or directory that has the folder.
        String searchPrefix = prefix.equals(CLASSPATH) ? ALL_CLASSPATH : prefix;
        Matcher wildcard = WILDCARD.matcher(path);
        if (wildcard.find()) {
            String folder = path.substring(0, path.lastIndexOf('/', wildcard.start()) + 1);
            return addMatches(searchPrefix, folder, path.substring(folder.length()));
        }
        List<Resource> files = new ArrayList<>(List.of(resolver.getResources(prefix + path)));
        files.removeIf(file -> !file.isReadable());
        if (files.isEmpty()) {
            return addMatches(searchPrefix, path.endsWith("/") ? path : path + "/", "**/*");
        }
        addAll(files, prefix, path);
        return true;
    }

    private boolean addMatches(String prefix, String folder, String pattern) throws IOException {
        if (Arrays.stream(resolver.getResources(prefix + folder)).noneMatch(Resource::exists)) {
            return false;
        }
        String filePattern = pattern.endsWith("/") ? pattern + "**/*" : pattern;
        List<Resource> files = new ArrayList<>();
        for (Resource match : resolver.getResources(prefix + folder + filePattern)) {
            String name = match.getFilename();
            // Editors and macOS leave files such as .#contact.yml and ._contact.yml behind.
            boolean hidden = name == null || name.startsWith(".");
            if (!hidden && (ResourceNames.isYaml(name) || !filePattern.endsWith("*")) && !isFolder(match)) {
                files.add(match);
            }
        }
        addAll(files, prefix, folder);
        return true;
    }

    private static boolean isFolder(Resource resource) throws IOException {
        return resource.isFile() ? resource.getFile().isDirectory() : !resource.isReadable();
    }

    private void addAll(List<Resource> files, String prefix, String start) throws IOException {
        List<Map.Entry<String, Resource>> named = new ArrayList<>();
        for (Resource file : files) {
            Resource resource = prefix.equals(ALL_CLASSPATH) ? underClasspathName(file, start) : file;
            named.add(Map.entry(ResourceNames.of(resource), resource));
        }
        named.sort(Map.Entry.comparingByKey());
        for (Map.Entry<String, Resource> file : named) {
            found.putIfAbsent(identity(file.getValue()), file.getValue());
        }
    }

    /** Prefers a classpath-relative name: scanning returns absolute paths, which make long messages. */
    private Resource underClasspathName(Resource resource, String start) throws IOException {
        if (resource.isFile()) {
            String path = resource.getFile().getPath().replace(File.separatorChar, '/');
            String marker = start.startsWith("/") ? start : "/" + start;
            for (int at = path.indexOf(marker); at >= 0; at = path.indexOf(marker, at + 1)) {
                Resource named = new ClassPathResource(path.substring(at + 1), resolver.getClassLoader());
                if (named.isFile() && identity(named).equals(identity(resource))) {
                    return named;
                }
            }
        }
        return resource;
    }

    /** Resolves symbolic links, as a Kubernetes ConfigMap shows each file under several paths. */
    private static String identity(Resource resource) throws IOException {
        return resource.isFile()
                ? resource.getFile().getCanonicalPath()
                : StringUtils.uriDecode(resource.getURI().toString(), StandardCharsets.UTF_8);
    }
}

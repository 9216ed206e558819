package io.github.formdiva.widget.content.file;

import io.github.formdiva.error.UsageException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.util.ResourceUtils;
import org.springframework.util.unit.DataSize;

/** Reads files from below one directory, up to a size limit. */
public final class FileRoot {

    private final String location;
    private final int maxBytes;

    /**
     * A file's bytes.
     *
     * @param isTruncated whether bytes were skipped after the first four, which may be a byte-order mark
     */
    @SuppressWarnings("ArrayRecordComponent") // passed on once, and never compared
    record Content(byte[] bytes, boolean isTruncated) {}

    public FileRoot(String location, DataSize maxSize) {
        if (maxSize.toBytes() <= 0 || maxSize.compareTo(DataSize.ofGigabytes(1)) > 0) {
            throw new UsageException(
                    "file-view.max-size", "diva.file-view.max-size is [_1], but must be from 1B to 1GB.", maxSize);
        }
        this.location = location;
        this.maxBytes = (int) maxSize.toBytes();
    }

    /** The name as a path that does not lead out of the root, or null. Symbolic links are checked when it is read. */
    static @Nullable Path relative(String name) {
        try {
            Path path = Path.of(name).normalize();
            boolean escapesRoot = path.getRoot() != null || path.startsWith("..") || name.contains("\\");
            return escapesRoot || path.toString().isEmpty() ? null : path;
        } catch (InvalidPathException e) {
            return null;
        }
    }

    /** A file over the limit is rejected, or with {@code allowTail}, only its end is read. */
    Content read(String name, boolean allowTail) throws UnreadableFileException {
        try {
            Resource file = find(name);
            long excess = file.contentLength() - maxBytes;
            if (excess > 0 && !allowTail) {
                throw new UnreadableFileException("large", describeLimit());
            }
            try (InputStream in = file.getInputStream()) {
                return excess > 0 ? readTail(in, excess) : new Content(in.readNBytes(maxBytes), false);
            }
        } catch (IOException | InvalidPathException e) {
            throw UnreadableFileException.missing();
        }
    }

    private Content readTail(InputStream in, long excess) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(in.readNBytes(4));
        // Skipping whole groups of four keeps UTF-16 and UTF-32 aligned.
        in.skipNBytes((excess + 3) / 4 * 4);
        bytes.write(in.readNBytes(Math.max(0, maxBytes - 4)));
        return new Content(bytes.toByteArray(), true);
    }

    private Resource find(String name) throws IOException, UnreadableFileException {
        Path relative = relative(name);
        if (relative == null) {
            throw UnreadableFileException.missing();
        } else if (!location.startsWith(ResourceUtils.CLASSPATH_URL_PREFIX)) {
            boolean isUrl = location.startsWith(ResourceUtils.FILE_URL_PREFIX);
            return below(isUrl ? ResourceUtils.getFile(location).toPath() : Path.of(location), relative);
        }
        String directory = location.substring(ResourceUtils.CLASSPATH_URL_PREFIX.length());
        Resource resource = new ClassPathResource(directory + (directory.endsWith("/") ? "" : "/") + relative);
        if (resource.isFile()) {
            Path up = Path.of("../".repeat(relative.getNameCount()));
            return below(resource.getFile().toPath().resolve(up).normalize(), relative);
        } else if (!resource.isReadable()) {
            throw UnreadableFileException.missing();
        }
        // A jar has no symbolic links.
        return resource;
    }

    private static Resource below(Path root, Path relative) throws IOException, UnreadableFileException {
        Path realRoot = root.toRealPath();
        Path file = realRoot.resolve(relative).toRealPath();
        if (!file.startsWith(realRoot) || !Files.isRegularFile(file)) {
            throw UnreadableFileException.missing();
        }
        return new FileSystemResource(file);
    }

    private String describeLimit() {
        if (maxBytes % (1 << 20) == 0) {
            return (maxBytes >> 20) + " MB";
        }
        return maxBytes % (1 << 10) == 0 ? (maxBytes >> 10) + " KB" : maxBytes + " B";
    }
}

package io.github.formdiva.store;

import io.github.formdiva.FormStore;
import io.github.formdiva.model.kind.Kind;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.util.FileSystemUtils;

/** Entries in this process, and their bytes in a temporary folder that only its user can read. */
public final class MemoryFormStore implements FormStore, AutoCloseable {

    private static final Log LOG = LogFactory.getLog(FormStore.class);

    private final Map<String, Held> entries = new ConcurrentHashMap<>();
    private @Nullable Path folder;

    private record Held(Entry entry, @Nullable Path file) {}

    @Override
    public boolean add(Entry entry, @Nullable InputStream content) throws IOException {
        Path file = content == null ? null : Files.createTempFile(folder(), "", ".upload");
        boolean added = false;
        try {
            if (content != null && file != null) {
                Files.copy(content, file, StandardCopyOption.REPLACE_EXISTING);
            }
            added = entries.putIfAbsent(entry.id(), new Held(entry, file)) == null;
            return added;
        } finally {
            if (!added) {
                delete(file);
            }
        }
    }

    /** Made again if the system has cleaned its temporary files meanwhile. */
    private synchronized Path folder() throws IOException {
        if (folder == null || !Files.isDirectory(folder)) {
            folder = Files.createTempDirectory("diva-store");
        }
        return folder;
    }

    @Override
    public @Nullable Entry find(String id) {
        Held held = entries.get(id);
        return held == null ? null : held.entry;
    }

    @Override
    public List<Entry> findAll(Kind kind, String owner) {
        return all(kind).filter(entry -> entry.owner().equals(owner)).toList();
    }

    private Stream<Entry> all(Kind kind) {
        return entries.values().stream().map(Held::entry).filter(entry -> entry.kind() == kind);
    }

    @Override
    public InputStream open(String id) throws IOException {
        Held held = entries.get(id);
        if (held == null || held.file == null) {
            throw new NoSuchFileException("The file is no longer stored");
        }
        return Files.newInputStream(held.file);
    }

    @Override
    public boolean replace(Entry entry, long revision) {
        for (Held held; (held = entries.get(entry.id())) != null && held.entry.revision() == revision; ) {
            if (entries.replace(entry.id(), held, new Held(entry, held.file))) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean remove(String id, long revision) {
        for (Held held; (held = entries.get(id)) != null && held.entry.revision() == revision; ) {
            if (remove(held)) {
                return true;
            }
        }
        return false;
    }

    private boolean remove(Held held) {
        boolean removed = entries.remove(held.entry.id(), held);
        if (removed) {
            delete(held.file);
        }
        return removed;
    }

    @Override
    public void removeExpired(Instant now) {
        entries.values().stream()
                .filter(held -> !held.entry.expires().isAfter(now))
                .forEach(this::remove);
    }

    @Override
    public long used(Kind kind, String ownerStart) {
        return all(kind)
                .filter(entry -> entry.owner().startsWith(ownerStart))
                .mapToLong(Entry::size)
                .sum();
    }

    @Override
    public synchronized void close() {
        entries.clear();
        delete(folder);
    }

    static void delete(@Nullable Path path) {
        try {
            FileSystemUtils.deleteRecursively(path);
        } catch (IOException e) {
            LOG.warn("A temporary file could not be deleted", e);
        }
    }
}

package io.github.formdiva.store;

import io.github.formdiva.FormStore;
import io.github.formdiva.FormStore.Entry;
import io.github.formdiva.FormStore.Kind;
import io.github.formdiva.state.WaitingFile;
import io.github.formdiva.value.RandomIds;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;

/** The owner's waiting files in one request: those that are stored, and those that are about to be. */
final class FileShelf {

    private static final Log LOG = LogFactory.getLog(FormStore.class);

    /** A file counts as at least this, so that the quota also bounds their number. */
    private static final int LEAST_SIZE = 16 * 1024;

    private final Store store;
    private final RequestStore request;
    private final Map<String, Path> copies = new HashMap<>();
    private final IdentityHashMap<MultipartFile, Optional<WaitingFile>> accepted = new IdentityHashMap<>();

    /** The data of the accepted files that are not written yet, by id. */
    private final Map<String, String> unwritten = new HashMap<>();

    private @Nullable Map<String, Entry> stored;
    private long spent;

    FileShelf(Store store, RequestStore request) {
        this.store = store;
        this.request = request;
    }

    private Map<String, Entry> stored() {
        if (stored == null) {
            String owner = request.visitor().owner();
            Map<String, Entry> found = new HashMap<>();
            try {
                if (owner != null) {
                    store.findAll(Kind.FILE, owner).forEach(entry -> found.put(entry.id(), entry));
                }
            } catch (RuntimeException e) {
                LOG.error("The store could not be read, so the user is asked for their files again", e);
            }
            stored = found;
        }
        return stored;
    }

    /** Copies the files whose id occurs in the text to this machine. One whose bytes are gone is unknown from then on. */
    void readAhead(String mentions) {
        for (String id : List.copyOf(stored().keySet())) {
            try {
                if (mentions.contains(id)) {
                    copyOf(id);
                }
            } catch (IOException e) {
                LOG.warn("A waiting file could not be read, so the user is asked for it again", e);
                stored().remove(id);
            }
        }
    }

    private Path copyOf(String id) throws IOException {
        Path copy = copies.get(id);
        if (copy == null) {
            copy = Files.createTempFile("diva", ".upload");
            // Into the file as it was made, which only this user can read.
            try (InputStream in = store.entries().open(id);
                    OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            } catch (IOException | RuntimeException e) {
                MemoryFormStore.delete(copy);
                throw e;
            }
            copies.put(id, copy);
        }
        return copy;
    }

    @Nullable
    WaitingFile find(String form, String field, String parameter, String id) {
        Entry entry = RandomIds.isId(id) ? stored().get(id) : null;
        EntryData data = EntryData.parse(entry == null ? "" : entry.data());
        if (entry == null
                || !data.first("form").equals(form)
                || !data.first("field").equals(field)) {
            return null;
        }
        String type = data.first("type");
        return new WaitingFile(
                id,
                parameter,
                data.first("name"),
                type.isEmpty() ? null : type,
                Long.parseLong(data.first("size")),
                () -> Files.newInputStream(copyOf(id)));
    }

    /** Gives a fresh file the id that it will be stored under; null if it cannot be kept. */
    @Nullable
    WaitingFile accept(String form, String field, MultipartFile file) {
        return accepted.computeIfAbsent(file, key -> {
                    if (request.visitor().owner() == null || !hasRoomFor(file) || !isReadable(file)) {
                        return Optional.empty();
                    }
                    spent += Math.max(LEAST_SIZE, file.getSize());
                    request.visitor().holdAnswer();
                    String id = RandomIds.next();
                    String name = Objects.requireNonNullElse(file.getOriginalFilename(), "");
                    unwritten.put(
                            id,
                            new EntryData()
                                    .add("form", form)
                                    .add("field", field)
                                    .add("name", name)
                                    .add("type", file.getContentType())
                                    .add("size", Long.toString(file.getSize()))
                                    .encode());
                    return Optional.of(
                            new WaitingFile(id, file.getName(), name, file.getContentType(), file.getSize(), file));
                })
                .orElse(null);
    }

    private boolean hasRoomFor(MultipartFile file) {
        boolean fits = spent + Math.max(LEAST_SIZE, file.getSize()) <= request.room(Kind.FILE);
        if (!fits && store.quota(Kind.FILE).perOwner() > 0) {
            Store.warnOfQuota(Kind.FILE);
        }
        return fits;
    }

    /** The handler's {@code transferTo} may have moved it away. */
    private static boolean isReadable(MultipartFile file) {
        try {
            file.getInputStream().close();
            return true;
        } catch (IOException | RuntimeException gone) {
            return false;
        }
    }

    /** Stores the file, or lets it wait longer. If that fails, its id is unknown and the next post asks for it again. */
    void keep(WaitingFile file, @Nullable Instant atLeastUntil) {
        String owner = request.visitor().owner();
        Instant usual = Store.after(store.quota(Kind.FILE).lifetime());
        Instant expires = atLeastUntil != null && atLeastUntil.isAfter(usual) ? atLeastUntil : usual;
        String data = unwritten.remove(file.id());
        if (owner == null) {
            return;
        } else if (data == null) {
            Entry known = stored().get(file.id());
            if (known != null && known.expires().isBefore(expires)) {
                store.renew(known, owner, expires);
            }
            return;
        }
        Entry entry = Store.entry(file.id(), Kind.FILE, owner, data, Math.max(LEAST_SIZE, file.size()), expires);
        try (InputStream content = file.getInputStream()) {
            if (store.add(entry, content)) {
                store.fits(entry);
            }
        } catch (IOException | RuntimeException e) {
            LOG.error("An upload could not be stored, so the user will be asked for it again", e);
        }
    }

    void remove(String id) {
        Entry entry = RandomIds.isId(id) ? stored().remove(id) : null;
        if (entry != null) {
            store.remove(entry);
        }
    }

    void close() {
        copies.values().forEach(MemoryFormStore::delete);
        copies.clear();
    }
}

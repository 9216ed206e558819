package io.github.formdiva;

import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where drafts, waiting uploads and once-tokens live. Declare a bean to keep them elsewhere than in memory or in the
 * database. Diva checks owners, expiry and quotas itself; a store only has to make each call atomic, across all nodes,
 * and independent of the caller's transaction.
 */
public interface FormStore {

    /**
     * Adds an entry, unless its id is taken. Of several calls for one id, exactly one succeeds.
     *
     * @param content a file's bytes, which may be more than fit into memory; the caller closes the stream
     */
    boolean add(Entry entry, @Nullable InputStream content) throws IOException;

    /** The entry, expired or not; null if there is none. */
    @Nullable
    Entry find(String id);

    /** The owner's entries of one kind, in any order. */
    List<Entry> findAll(Kind kind, String owner);

    /** The bytes that were added with the entry. Where they are gone, opening or reading throws. */
    InputStream open(String id) throws IOException;

    /** Replaces the entry of this id, if it still has the revision. Its bytes stay. */
    boolean replace(Entry entry, long revision);

    /** Removes an entry and its bytes, if it still has the revision. */
    boolean remove(String id, long revision);

    /** Removes the entries that expire at this time or earlier, and their bytes. */
    void removeExpired(Instant now);

    /** The sum of the sizes of one kind, for all owners that start with the text. */
    long used(Kind kind, String ownerStart);

    /** What an entry stands for. Each kind has quotas of its own. */
    enum Kind {
        /** The answers of a form in steps. */
        DRAFT,
        /** An upload that waits for its form to be saved. */
        FILE,
        /** A post that is being handled, or has been saved. */
        TOKEN
    }

    /**
     * One stored thing.
     *
     * @param id up to 64 lower-case ASCII letters and digits
     * @param kind what it stands for
     * @param owner up to 80 lower-case ASCII letters and digits
     * @param data ASCII text in Diva's own format, up to the size of a draft
     * @param size what it counts towards a quota
     * @param expires whole milliseconds
     * @param revision tells one version of the entry from another
     */
    record Entry(String id, Kind kind, String owner, String data, long size, Instant expires, long revision) {

        /** Without the id and the data, which are not for logs. */
        @Override
        public String toString() {
            return kind + " until " + expires;
        }
    }
}

package io.github.formdiva.store.jdbc;

import io.github.formdiva.FormStore;
import io.github.formdiva.model.kind.Kind;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.util.CollectionUtils;

/** Entries in the table {@code diva_entry}. Bytes are cut into rows of {@code diva_chunk}, as no driver streams well. */
public final class JdbcFormStore implements FormStore {

    /** Within MySQL's smallest usual packet, also where its driver doubles the bytes by escaping them. */
    private static final int CHUNK = 256 * 1024;

    private static final String COLUMNS = "id, kind, owner, data, weight, expires, revision";

    private final Database database;

    public JdbcFormStore(DataSource source) {
        this.database = new Database(source);
    }

    @Override
    public boolean add(Entry entry, @Nullable InputStream content) throws IOException {
        try {
            return database.inTransaction(connection -> {
                Database.update(
                        connection,
                        "insert into diva_entry (" + COLUMNS + ") values (?, ?, ?, ?, ?, ?, ?)",
                        entry.id(),
                        entry.kind().name(),
                        entry.owner(),
                        entry.data(),
                        entry.size(),
                        entry.expires().toEpochMilli(),
                        entry.revision());
                // The last chunk is never full, so that a reader can tell the end from a file that was removed.
                for (int number = 0, length = CHUNK; content != null && length == CHUNK; number++) {
                    byte[] bytes = content.readNBytes(CHUNK);
                    length = bytes.length;
                    Database.update(
                            connection,
                            "insert into diva_chunk (entry_id, seq, bytes) values (?, ?, ?)",
                            entry.id(),
                            number,
                            bytes);
                }
                return true;
            });
        } catch (SQLException e) {
            if (Database.isLostRace(e)) {
                return false;
            }
            throw Database.failure(e);
        }
    }

    @Override
    public @Nullable Entry find(String id) {
        return CollectionUtils.firstElement(
                database.query(JdbcFormStore::entry, "select " + COLUMNS + " from diva_entry where id = ?", id));
    }

    @Override
    public List<Entry> findAll(Kind kind, String owner) {
        String sql = "select " + COLUMNS + " from diva_entry where kind = ? and owner = ?";
        return database.query(JdbcFormStore::entry, sql, kind.name(), owner);
    }

    private static Entry entry(ResultSet row) throws SQLException {
        return new Entry(
                row.getString(1),
                Kind.valueOf(row.getString(2)),
                row.getString(3),
                row.getString(4),
                row.getLong(5),
                Instant.ofEpochMilli(row.getLong(6)),
                row.getLong(7));
    }

    @Override
    public InputStream open(String id) {
        return new Chunks(id);
    }

    @Override
    public boolean replace(Entry entry, long revision) {
        String sql =
                "update diva_entry set owner = ?, data = ?, weight = ?, expires = ?, revision = ? where id = ? and revision = ?";
        return database.update(
                        sql,
                        entry.owner(),
                        entry.data(),
                        entry.size(),
                        entry.expires().toEpochMilli(),
                        entry.revision(),
                        entry.id(),
                        revision)
                > 0;
    }

    @Override
    public boolean remove(String id, long revision) {
        return database.update("delete from diva_entry where id = ? and revision = ?", id, revision) > 0;
    }

    @Override
    public void removeExpired(Instant now) {
        database.update("delete from diva_entry where expires <= ?", now.toEpochMilli());
    }

    @Override
    public long used(Kind kind, String ownerStart) {
        String sql = "select sum(weight) from diva_entry where kind = ? and owner like ?";
        return database.query(row -> row.getLong(1), sql, kind.name(), ownerStart + "%")
                .get(0);
    }

    /** Holds no connection between two chunks. */
    private final class Chunks extends InputStream {

        private final String id;
        private ByteArrayInputStream chunk = new ByteArrayInputStream(new byte[0]);
        private int next;
        private boolean isLast;

        Chunks(String id) {
            this.id = id;
        }

        @Override
        public int read() throws IOException {
            return filled().read();
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            return length == 0 ? 0 : filled().read(target, offset, length);
        }

        private ByteArrayInputStream filled() throws IOException {
            if (chunk.available() == 0 && !isLast) {
                List<byte[]> found = database.query(
                        row -> row.getBytes(1),
                        "select bytes from diva_chunk where entry_id = ? and seq = ?",
                        id,
                        next++);
                if (found.isEmpty()) {
                    throw new NoSuchFileException("The file is no longer stored");
                }
                chunk = new ByteArrayInputStream(found.get(0));
                isLast = found.get(0).length < CHUNK;
            }
            return chunk;
        }
    }
}

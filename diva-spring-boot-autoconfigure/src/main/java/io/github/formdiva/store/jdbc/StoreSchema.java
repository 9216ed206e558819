package io.github.formdiva.store.jdbc;

import io.github.formdiva.error.DataException;
import io.github.formdiva.error.UsageException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.Locale;
import javax.sql.DataSource;
import org.springframework.core.io.ClassPathResource;

/** Creates the store's tables where that is wanted, and checks that they are those of this release. */
public final class StoreSchema {

    /** The resources with each database's statements. */
    public static final String SCRIPTS = "io/github/formdiva/store/schema-*.sql";

    private static final int VERSION = 1;

    /** When the tables are created. The names are those of Boot's own setting. */
    public enum Mode {
        ALWAYS,
        /** Only in a database that lives in memory. */
        EMBEDDED,
        NEVER
    }

    private final Database database;

    public StoreSchema(DataSource source) {
        this.database = new Database(source);
    }

    public void prepare(Mode mode) {
        try {
            String url = database.inTransaction(
                    connection -> String.valueOf(connection.getMetaData().getURL()));
            if (mode == Mode.ALWAYS || (mode == Mode.EMBEDDED && url.contains(":h2:mem:"))) {
                create();
            }
        } catch (SQLException | IOException e) {
            throw Database.failure(e);
        }
        check();
    }

    private void create() throws SQLException, IOException {
        String product =
                database.inTransaction(connection -> connection.getMetaData().getDatabaseProductName());
        String platform = product.toLowerCase(Locale.ROOT).replace("mariadb", "mysql");
        ClassPathResource script =
                new ClassPathResource(SCRIPTS.replace("*", platform), getClass().getClassLoader());
        if (!script.exists()) {
            String text =
                    "Diva has no schema for [_1]. Write the tables after one of [_2], and set initialize-schema to never";
            throw new UsageException("store.schema", text, product, SCRIPTS);
        }
        for (String statement :
                script.getContentAsString(StandardCharsets.UTF_8).split(";", -1)) {
            if (!statement.isBlank()) {
                run(statement);
            }
        }
    }

    /** Even 'if not exists' fails while another node creates the same table, but then not a second time. */
    private void run(String statement) {
        try {
            database.update(statement);
        } catch (DataException raced) {
            database.update(statement);
        }
    }

    private void check() {
        int version;
        try {
            version = database.query(row -> row.getInt(1), "select max(version) from diva_schema")
                    .get(0);
        } catch (DataException e) {
            String text = "diva.store.type is jdbc, but the table diva_schema cannot be read. Run the script for your"
                    + " database, [_1] in Diva's jar, or set diva.store.jdbc.initialize-schema to always";
            throw new UsageException(e, "store.schema", text, SCRIPTS);
        }
        if (version != VERSION) {
            String text = "The tables of Diva's store have the version [_1], and this release needs [_2]";
            throw new UsageException("store.schema", text, version, VERSION);
        }
    }
}

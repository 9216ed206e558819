package io.github.formdiva.zoo;

import com.zaxxer.hikari.HikariDataSource;
import io.github.formdiva.support.Postgres;
import java.sql.ResultSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import javax.sql.DataSource;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** A model's database, seen past Hibernate. */
final class Database implements AutoCloseable {

    private final HikariDataSource pool = new HikariDataSource();
    private final JdbcTemplate sql = new JdbcTemplate(pool);
    private final boolean isPostgres;

    /** The query for all of each table. */
    private final Map<String, String> tables = new TreeMap<>();

    /** The table that each {@code table.column} refers to. */
    private final Map<String, String> references = new HashMap<>();

    private Map<String, List<Map<String, Object>>> stored;

    private Database(DataSource source, boolean isPostgres) {
        this.isPostgres = isPostgres;
        pool.setDataSource(source);
        pool.setMinimumIdle(1);
    }

    static Database h2() {
        return new Database(
                new DriverManagerDataSource("jdbc:h2:mem:" + UUID.randomUUID() + ";QUERY_CACHE_SIZE=99"), false);
    }

    static Database postgres() {
        return new Database(Postgres.dataSource("zoo"), true);
    }

    DataSource dataSource() {
        return pool;
    }

    /** Learns the tables, and moves the generated ids past the stored ones. */
    void readSchema() {
        for (var column : sql.queryForList("select table_name, column_name, data_type, is_identity"
                + " from information_schema.columns where lower(table_schema) = 'public' order by 1, 2")) {
            String table = lower(column.get("table_name"));
            String name = lower(column.get("column_name"));
            // PostgreSQL keeps a large object outside its row.
            boolean isLarge = column.get("data_type").equals("oid");
            tables.merge(
                    table,
                    isLarge ? "convert_from(lo_get(%s), 'UTF8') %<s".formatted(name) : name,
                    (a, b) -> a + ", " + b);
            if (column.get("is_identity").equals("YES")) {
                sql.execute("alter table " + table + " alter column " + name + " restart with 1000");
            }
        }
        tables.replaceAll((table, columns) -> "select " + columns + " from " + table);
        sql.queryForList("select sequence_name from information_schema.sequences", String.class)
                .forEach(sequence -> sql.execute("alter sequence " + sequence + " restart with 1000"));
        sql.execute((ConnectionCallback<Void>) connection -> {
            for (String table : tables.keySet()) {
                String name = isPostgres ? table : table.toUpperCase(Locale.ROOT);
                try (ResultSet keys = connection.getMetaData().getImportedKeys(null, null, name)) {
                    while (keys.next()) {
                        references.put(
                                table + "." + lower(keys.getString("FKCOLUMN_NAME")),
                                lower(keys.getString("PKTABLE_NAME")));
                    }
                }
            }
            return null;
        });
    }

    /** Leaves only these rows, which may refer to each other in any order. */
    void reset(String rows) {
        var script = new StringBuilder(
                isPostgres ? "set session_replication_role = replica;" : "set referential_integrity false;");
        tables.keySet().forEach(table -> script.append("delete from " + table + ";"));
        script.append(rows);
        sql.execute(script + (isPostgres ? "set session_replication_role = origin" : "set referential_integrity true"));
        if (stored == null) {
            stored = read();
        }
    }

    List<String> ids(String table) {
        return sql.queryForList("select id from " + table + " order by id", String.class);
    }

    /** Every row of every table, sorted. A generated id differs from run to run, so its row's values stand for it. */
    List<String> dump() {
        var now = read();
        List<String> lines = new ArrayList<>();
        now.forEach((table, rows) -> rows.forEach(row -> {
            Map<String, Object> line = new TreeMap<>();
            row.forEach((column, value) -> {
                String owner = column.equals("id") ? table : references.get(table + "." + column);
                var added = owner == null || find(stored, owner, value) != null ? null : find(now, owner, value);
                line.put(column, added == null ? value : column.equals("id") ? "new" : "new" + values(owner, added));
            });
            lines.add(table + line);
        }));
        Collections.sort(lines);
        return lines;
    }

    private List<Object> values(String table, Map<String, Object> row) {
        return row.keySet().stream()
                .filter(column -> !column.equals("id") && !references.containsKey(table + "." + column))
                .map(row::get)
                .toList();
    }

    private static Map<String, Object> find(Map<String, List<Map<String, Object>>> data, String table, Object id) {
        return data.get(table).stream()
                .filter(row -> id != null && id.equals(row.get("id")))
                .findFirst()
                .orElse(null);
    }

    private Map<String, List<Map<String, Object>>> read() {
        Map<String, List<Map<String, Object>>> data = new HashMap<>();
        tables.forEach((table, query) -> data.put(table, sql.query(query, (result, number) -> {
            Map<String, Object> row = new TreeMap<>();
            for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
                row.put(lower(result.getMetaData().getColumnLabel(i)), result.getString(i));
            }
            return row;
        })));
        return data;
    }

    private static String lower(Object name) {
        return name.toString().toLowerCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return isPostgres ? "PostgreSQL" : "H2";
    }

    @Override
    public void close() {
        pool.close();
    }
}

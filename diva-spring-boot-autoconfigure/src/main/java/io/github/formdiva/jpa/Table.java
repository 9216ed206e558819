package io.github.formdiva.jpa;

import io.github.formdiva.value.bean.ColumnSize;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What JDBC's metadata says of a table. The names of columns are in lower case.
 *
 * @param uniqueKeys those that hold for every row and after every statement
 */
record Table(Map<String, ColumnSize> columns, List<Set<String>> uniqueKeys) {

    /** A length this large is no real limit. */
    private static final int UNLIMITED = 1_000_000;

    private static final Set<Integer> TEXT_TYPES =
            Set.of(Types.CHAR, Types.VARCHAR, Types.LONGVARCHAR, Types.NCHAR, Types.NVARCHAR, Types.LONGNVARCHAR);

    /** It is empty where the name is no table's, such as a subquery. */
    static Table read(Connection connection, String sqlName) throws SQLException {
        DatabaseMetaData database = connection.getMetaData();
        List<String> parts = new ArrayList<>();
        for (String part : sqlName.split("\\.", -1)) {
            parts.add(0, stored(part, database));
        }
        String name = parts.get(0);
        boolean hasSchemas = database.supportsSchemasInTableDefinitions();
        String qualifier = parts.size() > 1 ? parts.get(1) : null;
        String catalog = hasSchemas || qualifier == null ? connection.getCatalog() : qualifier;
        String schema = !hasSchemas ? null : qualifier != null ? qualifier : connection.getSchema();

        Map<String, Map<String, ColumnSize>> bySchema = new HashMap<>();
        try (ResultSet rows = database.getColumns(catalog, qualifier == null ? null : schema, name, null)) {
            while (rows.next()) {
                // An underscore in the name was a wildcard.
                if (rows.getString("TABLE_NAME").equalsIgnoreCase(name)) {
                    bySchema.computeIfAbsent(rows.getString("TABLE_SCHEM"), key -> new HashMap<>())
                            .put(key(rows.getString("COLUMN_NAME")), size(rows));
                }
            }
        }
        // The table may lie further along the search path.
        schema = bySchema.size() == 1 ? bySchema.keySet().iterator().next() : schema;
        Map<String, ColumnSize> columns = bySchema.get(schema);
        return columns == null
                ? new Table(Map.of(), List.of())
                : new Table(columns, uniqueKeys(connection, catalog, schema, name));
    }

    static String key(String column) {
        return unquoted(column).toLowerCase(Locale.ROOT);
    }

    private static String unquoted(String name) {
        return name.replaceAll("^[\"`\\[]|[\"`\\]]$", "");
    }

    private static String stored(String name, DatabaseMetaData database) throws SQLException {
        if (!unquoted(name).equals(name)) {
            return unquoted(name);
        } else if (database.storesUpperCaseIdentifiers()) {
            return name.toUpperCase(Locale.ROOT);
        }
        return database.storesLowerCaseIdentifiers() ? name.toLowerCase(Locale.ROOT) : name;
    }

    private static ColumnSize size(ResultSet column) throws SQLException {
        int type = column.getInt("DATA_TYPE");
        String typeName = column.getString("TYPE_NAME");
        int size = column.getInt("COLUMN_SIZE");
        int scale = column.getInt("DECIMAL_DIGITS");
        boolean isFixedPoint = (type == Types.NUMERIC || type == Types.DECIMAL)
                && !column.wasNull()
                && scale >= 0
                && !typeName.equalsIgnoreCase("DECFLOAT");
        boolean isText = TEXT_TYPES.contains(type) && size < UNLIMITED;
        int bits = typeName.toLowerCase(Locale.ROOT).contains("unsigned")
                ? 0
                : type == Types.SMALLINT ? Short.SIZE : type == Types.INTEGER ? Integer.SIZE : 0;
        return new ColumnSize(
                isText ? size : 0,
                isFixedPoint ? size : 0,
                isFixedPoint ? scale : 0,
                bits,
                typeName.equalsIgnoreCase("oid"));
    }

    private static List<Set<String>> uniqueKeys(
            Connection connection, @Nullable String catalog, @Nullable String schema, String table)
            throws SQLException {
        Map<String, Set<String>> keys = new HashMap<>();
        try (ResultSet rows = connection.getMetaData().getIndexInfo(catalog, schema, table, true, true)) {
            while (rows.next()) {
                String index = rows.getString("INDEX_NAME");
                String column = rows.getString("COLUMN_NAME");
                if (index != null && rows.getString("FILTER_CONDITION") == null) {
                    keys.computeIfAbsent(index, name -> new HashSet<>()).add(key(String.valueOf(column)));
                }
            }
        }
        if (!keys.isEmpty() && connection.getMetaData().getDatabaseProductName().equals("PostgreSQL")) {
            // JDBC does not tell which are checked only at the commit.
            try (Statement statement = connection.createStatement();
                    ResultSet deferrable =
                            statement.executeQuery("select conname from pg_constraint where condeferrable")) {
                while (deferrable.next()) {
                    keys.remove(deferrable.getString(1));
                }
            }
        }
        return List.copyOf(keys.values());
    }
}

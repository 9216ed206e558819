package io.github.formdiva.jpa;

import io.github.formdiva.value.bean.ColumnSize;
import io.github.formdiva.value.bean.SchemaUnavailableException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** The real tables behind entities, each read when it is first needed. No lock is held while a connection is awaited. */
final class DatabaseSchema {

    private static final Log LOG = LogFactory.getLog(DatabaseSchema.class);

    private final Map<List<?>, Table> tables = new ConcurrentHashMap<>();
    private final Map<List<?>, Optional<ColumnSize>> columns = new ConcurrentHashMap<>();
    private final AtomicBoolean hasWarned = new AtomicBoolean();

    @Nullable
    ColumnSize column(EntityStore store, List<String> path) {
        List<?> key = List.of(store.entity().getJavaType(), path);
        Optional<ColumnSize> size = columns.get(key);
        if (size == null) {
            size = Optional.ofNullable(HibernateColumns.find(store, path))
                    .map(column -> table(store, column.table()).columns().get(Table.key(column.name())));
            columns.put(key, size);
        }
        return size.orElse(null);
    }

    /** Only keys whose columns all belong to properties. */
    List<List<String>> uniqueKeys(EntityStore store) {
        Map<String, Map<String, String>> byTable = new HashMap<>();
        HibernateColumns.properties(store)
                .forEach((column, path) -> byTable.computeIfAbsent(column.table(), name -> new HashMap<>())
                        .put(Table.key(column.name()), path));
        List<List<String>> keys = new ArrayList<>();
        byTable.forEach((name, paths) -> table(store, name).uniqueKeys().stream()
                .filter(paths.keySet()::containsAll)
                .forEach(key -> keys.add(key.stream()
                        .map(paths::get)
                        .filter(StringUtils::hasLength)
                        .toList())));
        return keys;
    }

    private Table table(EntityStore store, String name) {
        List<?> key = List.of(store.factory(), name);
        Table table = tables.get(key);
        if (table == null) {
            try {
                table = store.read(manager ->
                        HibernateSessions.withConnection(manager, connection -> Table.read(connection, name)));
            } catch (RuntimeException e) {
                if (!hasWarned.getAndSet(true)) {
                    LOG.warn(
                            "The columns of " + name + " could not be read. Forms go by the annotations until they can",
                            e);
                }
                throw new SchemaUnavailableException(e);
            }
            tables.put(key, table);
        }
        return table;
    }
}

package io.github.formdiva.bind;

import io.github.formdiva.field.FieldSet;
import io.github.formdiva.field.FormField;
import io.github.formdiva.field.RowLoad;
import io.github.formdiva.field.Rules;
import io.github.formdiva.field.StoredValues;
import io.github.formdiva.field.WireNames;
import io.github.formdiva.value.Facts;
import io.github.formdiva.value.Shapes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a rows field: matches the posted rows with the stored ones, and carries out the rows' buttons. */
final class RowsReader {

    private final ScopeReader reader;
    private final FieldPost post;
    private final BoundField bound;
    private final Map<String, Object> stored;
    private final Set<String> removed = new LinkedHashSet<>();
    private final Set<String> claimed = new HashSet<>();

    /** The posted rows by their index, in the order of the post. */
    private final Map<String, BoundScope> posted = new LinkedHashMap<>();

    RowsReader(ScopeReader reader, FieldPost post) {
        this.reader = reader;
        this.post = post;
        this.bound = post.bound();
        this.stored = storedRows(bound);
    }

    static void showStored(BoundField bound) {
        List<BoundScope> rows = new ArrayList<>();
        storedRows(bound).forEach((key, row) -> rows.add(scope(bound, row, key)));
        rows.forEach(ScopeReader::show);
        bound.rows(rows, List.of());
    }

    private static Map<String, Object> storedRows(BoundField bound) {
        Map<String, Object> rows = new LinkedHashMap<>();
        for (Object row : Shapes.items(bound.stored())) {
            String key = StoredValues.rowKey(row, rows.size(), bound.scope().call());
            // A list may hold one entity twice.
            rows.put(rows.containsKey(key) ? "@" + rows.size() : key, row);
        }
        return rows;
    }

    private static FieldSet fieldsOf(BoundField bound) {
        return Objects.requireNonNull(bound.field().rows());
    }

    private static BoundScope scope(BoundField bound, @Nullable Object row, @Nullable String key) {
        BoundScope.Context context = bound.scope().context();
        FieldSet fields = fieldsOf(bound);
        Class<?> item = bound.type().item();
        return row != null
                ? BoundScope.of(context, fields, row, bound, key)
                : new BoundScope(context, fields, null, item == Object.class ? Map.class : item, bound, key);
    }

    void read() {
        FormField field = bound.field();
        String name = post.name();
        if (name != null) {
            readPosted(name);
        }
        List<BoundScope> rows = merged();
        String action = post.action();
        if (action != null && field.isEditable()) {
            act(action, rows);
        }
        bound.rows(rows, List.copyOf(removed));
        if (bound.isFresh()) {
            // The page makes up the rows that 'min' still asks for.
            post.request().admits(RowLoad.ofBlank(fieldsOf(bound), field.rules().minItems() - rows.size()));
        }
        if (bound.state().isConcealed()) {
            rows.forEach(BoundScope::ignore);
            bound.discard();
        } else if (field.isEditable()) {
            List<@Nullable String> keys = new ArrayList<>();
            rows.stream()
                    .filter(row -> !row.isIgnored())
                    .forEach(row ->
                            keys.add(row.target() == null ? null : row.state().rowKey()));
            bound.open();
            bound.filled(!keys.isEmpty());
            bound.report(Problem.ofCount(field, keys.size()));
            // A set may come back from the database in another order.
            bound.rearranged(
                    bound.stored() instanceof Set<?>
                            ? !new HashSet<>(keys).equals(stored.keySet())
                            : !keys.equals(new ArrayList<>(stored.keySet())));
        }
    }

    private void readPosted(String name) {
        boolean editable = bound.field().isEditable();
        List<String> removedKeys = post.values(WireNames.REMOVED);
        if (removedKeys != null && editable) {
            removedKeys.stream().filter(stored::containsKey).forEach(removed::add);
        }
        int maxItems = bound.field().rules().maxItems();
        long rowLoad = RowLoad.ofRow(fieldsOf(bound));
        for (String index : post.request().rowIndexes(name)) {
            if (posted.size() > Math.max(Math.max(maxItems, Rules.MAX_ITEMS), stored.size())) {
                bound.report(Problem.of("max.items", maxItems));
                return;
            }
            String rowName = name + "[" + index + "]";
            String key = keyOf(rowName, index);
            Object row = stored.containsKey(key) && claimed.add(key) ? stored.get(key) : null;
            if (row != null
                    ? !removed.contains(key)
                    : editable && post.request().admits(rowLoad)) {
                posted.put(index, row != null ? readStored(row, key, rowName) : readNew(key, rowName));
            }
        }
    }

    /** The row's key. A client that sends none names an entity by its id field, and any other row by its place. */
    private String keyOf(String rowName, String index) {
        String key = post.request().first(WireNames.part(rowName, WireNames.ROW_KEY));
        if (key != null) {
            return key;
        } else if (!bound.type().isEntity()) {
            return stored.containsKey("@" + index) && !removed.contains("@" + index) ? "@" + index : "";
        }
        return scope(bound, null, null).fields().stream()
                .filter(field ->
                        field.field().isMapped() && field.field().path().steps().size() == 1)
                .filter(field -> field.type().identity() == Facts.Identity.GENERATED_ID)
                .map(field -> post.request().first(rowName + "." + field.field().name()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
    }

    private BoundScope readStored(Object data, String key, String rowName) {
        BoundScope row = read(scope(bound, data, key), rowName);
        Versions.compareRow(row, bound, post.request().first(WireNames.part(rowName, WireNames.SEEN)));
        return row;
    }

    private BoundScope readNew(String key, String rowName) {
        // A form that was filled from one object may be bound to a new one, to which its keys mean nothing.
        boolean isLost = !key.isEmpty() && !bound.isFresh() && !(stored.isEmpty() && key.startsWith("@"));
        // The key stays until the user has been told, so that no button turns the row into a new one unseen.
        BoundScope row = read(scope(bound, null, isLost && !post.request().isSave() ? key : null), rowName);
        if (isLost) {
            bound.report(Problem.of("row"));
        } else if (row.fields().stream()
                .noneMatch(field -> field.isFilled() && !field.field().isHidden())) {
            row.ignore();
        }
        return row;
    }

    private BoundScope read(BoundScope row, @Nullable String rowName) {
        reader.read(row, rowName == null ? null : rowName + ".");
        return row;
    }

    /** A stored row that the post leaves out keeps its place; the posted rows fill the others in their own order. */
    private List<BoundScope> merged() {
        Map<String, BoundScope> byKey = new HashMap<>();
        posted.values()
                .forEach(row -> byKey.put(Objects.requireNonNullElse(row.state().rowKey(), ""), row));
        Iterator<BoundScope> next = posted.values().iterator();
        List<BoundScope> rows = new ArrayList<>();
        stored.forEach((key, row) -> {
            if (removed.contains(key)) {
                return;
            } else if (!claimed.contains(key)) {
                rows.add(read(scope(bound, row, key), null));
            } else {
                rows.add(bound.field().isEditable() ? next.next() : Objects.requireNonNull(byKey.get(key)));
            }
        });
        if (bound.field().isEditable()) {
            next.forEachRemaining(rows::add);
        }
        return rows;
    }

    private void act(String action, List<BoundScope> rows) {
        int colon = action.indexOf(':');
        String verb = colon < 0 ? action : action.substring(0, colon);
        BoundScope row = posted.get(action.substring(colon + 1));
        int at = rows.indexOf(row);
        if (verb.equals("add") && rows.size() < bound.field().rules().maxItems()) {
            BoundScope added = scope(bound, null, null);
            ScopeReader.show(added);
            added.ignore();
            rows.add(added);
        } else if (verb.equals("remove") && row != null) {
            rows.remove(at);
            if (row.target() != null) {
                removed.add(Objects.requireNonNull(row.state().rowKey()));
            }
        } else if (verb.equals("up") && at > 0) {
            Collections.swap(rows, at, at - 1);
        } else if (verb.equals("down") && at >= 0 && at < rows.size() - 1) {
            Collections.swap(rows, at, at + 1);
        }
    }
}

package io.github.formdiva.bind.read;

import io.github.formdiva.bind.input.Intent;
import io.github.formdiva.bind.read.BoundField.Status;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.RowBudget;
import io.github.formdiva.model.WireNames;
import io.github.formdiva.model.kind.Entered;
import io.github.formdiva.model.rule.ItemCount;
import io.github.formdiva.state.FormState;
import io.github.formdiva.state.RowKey;
import io.github.formdiva.state.RowKeys;
import io.github.formdiva.state.StateLoader;
import io.github.formdiva.value.bean.ClassMetadata;
import io.github.formdiva.value.bean.PropertyMetadata.Identity;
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
import java.util.SortedSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a rows field: matches the posted rows with the stored ones, and carries out the rows' buttons. */
final class RowsReader extends FieldReader {

    private final PostReader reader;
    private final Map<String, FormState> storedRows = new LinkedHashMap<>();
    private final Set<String> removed = new LinkedHashSet<>();
    private final Set<String> claimed = new HashSet<>();
    private final Map<String, String> keysById = new HashMap<>(0);

    /** Whether a row's class can be made. */
    private final boolean takesNewRows;

    /** The posted rows by their index, in the order of the post. */
    private final Map<String, BoundForm> posted = new LinkedHashMap<>();

    private final List<BoundForm> rows = new ArrayList<>();

    RowsReader(FieldPost post) {
        super(post);
        this.reader = post.formReader.postReader;
        this.takesNewRows = !ClassMetadata.isAbstract(type.item());
        state.rows().forEach(row -> storedRows.put(Objects.requireNonNull(row.rowKey()), row));
    }

    /** The fields inside are read even where the list itself is fixed or not shown. */
    @Override
    BoundField read() {
        String name = post.name;
        if (name != null) {
            readPosted(name);
        }
        merge();
        String action = post.action();
        if (action != null && field.isEditable()) {
            act(action);
        }
        state = state.withRows(List.of(), List.copyOf(removed));
        if (hasNothingStored()) {
            // The page adds the blank rows that 'min' still asks for.
            reader.spend(RowBudget.ofBlank(field.rowFields(), field.minRows() - rows.size()));
        }
        if (state.isConcealed()) {
            return result(rows).mapRows(BoundForm::ignored).discarded();
        } else if (field.isEditable()) {
            readEditable();
        }
        return result(List.copyOf(rows));
    }

    /** Notes whether rows were added, removed or moved. */
    @Override
    void readEditable() {
        List<@Nullable String> keys = new ArrayList<>();
        for (BoundForm row : rows) {
            if (!row.isIgnored()) {
                keys.add(row.target() == null ? null : row.stored().rowKey());
            }
        }
        // A set may come back from the database in another order.
        boolean differs = stored instanceof Set<?>
                ? !new HashSet<>(keys).equals(storedRows.keySet())
                : !keys.equals(new ArrayList<>(storedRows.keySet()));
        entered = Entered.count(keys.size());
        set(Status.EDITABLE, true);
        set(Status.FILLED, !keys.isEmpty());
        set(Status.CHANGED, differs);
        set(Status.DIRTY, differs || hasNothingStored());
        // A page posts all of its rows, so one that it lacks was added since, perhaps by this very post.
        boolean lacksRows = post.values(WireNames.SHOWN) != null
                && !storedRows.keySet().stream().allMatch(key -> claimed.contains(key) || removed.contains(key));
        set(Status.ADDS_TO_UNSEEN_ROWS, lacksRows && keys.contains(null));
    }

    private void readPosted(String name) {
        List<String> removedKeys = field.isEditable() ? post.values(WireNames.REMOVED) : null;
        removedKeys = removedKeys == null
                ? List.of()
                : removedKeys.stream().distinct().toList();
        SortedSet<String> indexes = post.input().rowIndexes(name);
        Stream<String> postedKeys = indexes.stream()
                .map(index -> postedKey(name + "[" + index + "]"))
                .filter(Objects::nonNull);
        RowMatcher matcher = new RowMatcher(
                storedRows.keySet(),
                Stream.concat(removedKeys.stream(), postedKeys).toList());
        removedKeys.stream().map(matcher::take).filter(Objects::nonNull).forEach(removed::add);
        int max = field.kind().items().max();
        long rowCost = RowBudget.ofRow(field.rowFields());
        Map<String, String> missed = new LinkedHashMap<>();
        for (String index : indexes) {
            if (posted.size() > Math.max(Math.max(max, ItemCount.MAX), storedRows.size())) {
                post.reject("max.items", max);
                return;
            }
            String rowName = name + "[" + index + "]";
            String key = Objects.requireNonNullElseGet(postedKey(rowName), () -> impliedKey(rowName, index, matcher));
            String storedKey = matcher.take(key);
            if (storedKey != null) {
                posted.put(index, readStored(storedKey, rowName));
            } else if (!removed.contains(matcher.named(key)) && field.isEditable() && reader.spend(rowCost)) {
                posted.put(index, readNew(key, rowName));
                missed.put(index, key);
            }
        }
        missed.forEach((index, key) -> {
            BoundForm row = Objects.requireNonNull(posted.get(index));
            String shown = row.isDeleted() ? RowKeys.shown(row.toState()) : "";
            String storedKey = row.isDeleted() ? matcher.takeAlike(key, shown) : null;
            if (storedKey != null) {
                posted.put(index, readStored(storedKey, name + "[" + index + "]"));
            } else if (row.isDeleted()
                    && post.input().intent() == Intent.SAVE
                    && RowKey.parse(key).stream()
                            .limit(1)
                            .anyMatch(parts -> parts.shown().equals(shown))) {
                // Nothing was typed into it, so it need not come back beside what somebody else has made of it.
                posted.remove(index);
                post.reject("row");
            }
        });
    }

    private BoundForm readStored(String key, String rowName) {
        claimed.add(key);
        FormState row = Objects.requireNonNull(storedRows.get(key));
        return readerOf(row)
                .read(rowName + ".")
                .withPostedDigest(post.input().first(WireNames.part(rowName, WireNames.SEEN)));
    }

    private @Nullable String postedKey(String rowName) {
        return post.input().first(WireNames.part(rowName, WireNames.ROW_KEY));
    }

    /** A client that sends no key names a row by its id field, and one that has none by its position. */
    private String impliedKey(String rowName, String index, RowMatcher matcher) {
        if (type.isEntity()) {
            return idCells(Identity.GENERATED_ID)
                    .map(cell -> post.input().first(rowName + "." + cell.name()))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse("");
        }
        FormField cell =
                hasPartIds() ? idCells(Identity.UNMARKED_ID).findFirst().orElse(null) : null;
        String id = cell == null ? null : post.input().first(rowName + "." + cell.name());
        if (cell != null && id != null) {
            if (keysById.isEmpty()) {
                storedRows.forEach(
                        (key, row) -> row.state(cell).storedTexts().forEach(text -> keysById.put(text, key)));
            }
            // An id that the user types may be that of a new row.
            return keysById.getOrDefault(id, cell.isHidden() && !id.startsWith("@") ? id : "");
        }
        String storedKey = matcher.named("@" + index);
        return storedRows.containsKey(storedKey) && !removed.contains(storedKey) ? storedKey : "";
    }

    private boolean hasPartIds() {
        return context().environment().persistence().aggregates().hasId(type.item());
    }

    private Stream<FormField> idCells(Identity identity) {
        ValueTypes.InClass types = reader.types.in(field.rowFields(), type.item());
        return field.rowFields().all().stream()
                .filter(cell -> cell.isMapped() && cell.path().steps().size() == 1)
                .filter(cell -> types.of(cell, null, null).identity() == identity);
    }

    private BoundForm readNew(String key, String rowName) {
        // A form that was filled from one object may be bound to a new one, to which its keys mean nothing.
        boolean isDeleted = !key.isEmpty() && !hasNothingStored() && !(storedRows.isEmpty() && key.startsWith("@"));
        // The key stays until the user has been told, so that no button turns the row into a new one unseen.
        String keptKey = isDeleted && post.input().intent() != Intent.SAVE ? key : null;
        BoundForm row = readerOf(new StateLoader(context(), false).newRow(field, keptKey))
                .read(rowName + ".");
        // A client that sends no key was shown no defaults.
        if (!isDeleted && BoundField.areLeftBlank(row.fields(), postedKey(rowName) != null, context())) {
            return row.ignored();
        } else if (!takesNewRows) {
            post.reject(isDeleted ? "row" : "row.new");
            return row.ignored();
        }
        return isDeleted ? row.deleted() : row;
    }

    private FormReader readerOf(FormState row) {
        Class<?> newType = type.item() == Object.class ? Map.class : type.item();
        return post.formReader.row(row, Objects.requireNonNullElse(row.data(), newType));
    }

    /** A stored row that the post leaves out keeps its place; the posted rows fill the others in their own order. */
    private void merge() {
        Map<String, BoundForm> byKey = new HashMap<>();
        for (BoundForm row : posted.values()) {
            byKey.put(Objects.requireNonNullElse(row.stored().rowKey(), ""), row);
        }
        Iterator<BoundForm> next = posted.values().iterator();
        storedRows.forEach((key, row) -> {
            if (removed.contains(key)) {
                return;
            } else if (!claimed.contains(key)) {
                rows.add(readerOf(row).read(null));
            } else {
                rows.add(field.isEditable() ? next.next() : Objects.requireNonNull(byKey.get(key)));
            }
        });
        if (field.isEditable()) {
            next.forEachRemaining(rows::add);
        }
    }

    @SuppressWarnings("ReferenceEquality") // two rows may be equal
    private void act(String action) {
        int colon = action.indexOf(':');
        String verb = colon < 0 ? action : action.substring(0, colon);
        BoundForm row = posted.get(action.substring(colon + 1));
        int at = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i) == row)
                .findFirst()
                .orElse(-1);
        if (verb.equals("add")
                && takesNewRows
                && rows.size() < field.kind().items().max()) {
            FormState blank = new StateLoader(context(), true, post.formReader::stateOf).newRow(field, null);
            rows.add(readerOf(blank).skip().ignored());
        } else if (verb.equals("remove") && row != null) {
            rows.remove(at);
            if (row.target() != null) {
                removed.add(Objects.requireNonNull(row.stored().rowKey()));
            }
        } else if (verb.equals("up") && at > 0) {
            Collections.swap(rows, at, at - 1);
        } else if (verb.equals("down") && at >= 0 && at < rows.size() - 1) {
            Collections.swap(rows, at, at + 1);
        }
    }
}

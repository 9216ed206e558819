package io.github.formdiva.bind;

import io.github.formdiva.bind.read.BoundField;
import io.github.formdiva.bind.read.BoundForm;
import io.github.formdiva.bind.write.DryRun;
import io.github.formdiva.model.WireNames;
import io.github.formdiva.value.MultiValues;
import io.github.formdiva.value.bean.PropertyPath;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Translates paths between the page and the object that holds the posted values. The two count rows differently: the
 * object lacks the blank ones, and a set or a getter may have an order of its own.
 */
final class PostedRows {

    private final DryRun dryRun;
    private final Map<String, String> toPage = new HashMap<>();
    private final Map<String, String> toObject = new HashMap<>();

    PostedRows(BoundForm form, DryRun dryRun) {
        this.dryRun = dryRun;
        pair(form, "", "");
    }

    String onPage(String pathInObject) {
        return translate(toPage, pathInObject);
    }

    String inObject(String pathOnPage) {
        return translate(toObject, pathOnPage);
    }

    private static String translate(Map<String, String> rows, String path) {
        String row = PropertyPath.nearest(start -> rows.containsKey(start) ? start : null, path);
        return row == null ? path : rows.get(row) + path.substring(row.length());
    }

    private void pair(BoundForm form, String objectPath, String pagePath) {
        for (BoundField field : form.fields()) {
            if (field.rows().isEmpty() || !field.field().isMapped()) {
                continue;
            }
            int position = 0;
            for (int index : order(field, dryRun.copyOf(form))) {
                String inObject = WireNames.row(objectPath + field.field().name(), position++);
                String onPage = WireNames.row(pagePath + field.field().name(), index);
                toPage.put(inObject, onPage);
                toObject.put(onPage, inObject);
                pair(field.rows().get(index), inObject + ".", onPage + ".");
            }
        }
    }

    /** The page's indexes in the object's order. Rows that the object lacks come last, so that no two share a path. */
    private Set<Integer> order(BoundField field, @Nullable Object holder) {
        IdentityHashMap<Object, Integer> indexes = new IdentityHashMap<>();
        Set<Integer> order = new LinkedHashSet<>();
        for (int i = 0; i < field.rows().size(); i++) {
            Object copy = dryRun.copyOf(field.rows().get(i));
            if (copy != null) {
                indexes.put(copy, i);
                order.add(i);
            }
        }
        List<Object> items = items(field, holder);
        // A setter that copies its rows leaves only their positions to go by.
        if (!items.isEmpty() && items.stream().allMatch(indexes::containsKey)) {
            order.clear();
            items.forEach(item -> order.add(indexes.get(item)));
        }
        IntStream.range(0, field.rows().size()).forEach(order::add);
        return order;
    }

    private static List<Object> items(BoundField field, @Nullable Object holder) {
        try {
            return holder == null
                    ? List.of()
                    : MultiValues.items(field.field().path().read(holder));
        } catch (RuntimeException e) {
            // A getter that sorts may fail on an invalid row, and the validator need not be calling it.
            return List.of();
        }
    }
}

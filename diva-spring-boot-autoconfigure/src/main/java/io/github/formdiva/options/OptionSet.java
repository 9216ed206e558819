package io.github.formdiva.options;

import io.github.formdiva.Widget;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.CollectionUtils;

/** A field's options, each with the object that it stands for. */
public final class OptionSet extends AbstractList<Widget.Option> implements RandomAccess {

    public static final OptionSet NONE = new OptionSet(List.of(), List.of());

    private final List<Widget.Option> options;
    private final List<Object> values;
    private volatile @Nullable Map<String, Integer> positions;

    /** Options that serve one request are mostly asked once or twice, for which an index costs more than a search. */
    private int searchesLeft = 2;

    OptionSet(List<Widget.Option> options, List<Object> values) {
        this.options = options;
        this.values = values;
    }

    static OptionSet concat(List<OptionSet> sets) {
        return new OptionSet(
                sets.stream().flatMap(set -> set.options.stream()).toList(),
                sets.stream().flatMap(set -> set.values.stream()).toList());
    }

    /** The position of the first option with this text, or -1. */
    public int position(String text) {
        Map<String, Integer> index = positions;
        if (index == null && searchesLeft > 0) {
            searchesLeft--;
            for (int i = 0; i < options.size(); i++) {
                if (options.get(i).text().equals(text)) {
                    return i;
                }
            }
            return -1;
        } else if (index == null) {
            index = CollectionUtils.newHashMap(options.size());
            for (int i = options.size() - 1; i >= 0; i--) {
                index.put(options.get(i).text(), i);
            }
            positions = index;
        }
        return index.getOrDefault(text, -1);
    }

    /** The string, number, enum constant or entity that the option was made from. */
    public Object value(int position) {
        return values.get(position);
    }

    /** These options, then those of the others that are new. */
    public OptionSet and(OptionSet others) {
        if (others.isEmpty()) {
            return this;
        }
        OptionSet all = new OptionSet(new ArrayList<>(options), new ArrayList<>(values));
        Set<String> added = new HashSet<>();
        for (int i = 0; i < others.size(); i++) {
            if (position(others.get(i).text()) < 0 && added.add(others.get(i).text())) {
                all.options.add(others.get(i));
                all.values.add(others.value(i));
            }
        }
        return all;
    }

    @Override
    public Widget.Option get(int index) {
        return options.get(index);
    }

    @Override
    public int size() {
        return options.size();
    }

    OptionSet pick(IntStream chosen) {
        List<Integer> picked = chosen.boxed().toList();
        return new OptionSet(
                picked.stream().map(options::get).toList(),
                picked.stream().map(values::get).toList());
    }

    /** At most this many, from the start. */
    public OptionSet first(int count) {
        return count >= size() ? this : new OptionSet(options.subList(0, count), values.subList(0, count));
    }

    /** Whether each text that is not empty has an option. */
    public boolean holdsAll(List<String> texts) {
        for (int i = 0; i < texts.size(); i++) {
            if (position(texts.get(i)) < 0 && !texts.get(i).isEmpty()) {
                return false;
            }
        }
        return true;
    }
}

package io.github.formdiva.field;

import io.github.formdiva.Widget;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A field's options, each with the object that it stands for. */
public final class Options extends AbstractList<Widget.Option> implements RandomAccess {

    public static final Options NONE = new Options(List.of(), List.of());

    private static final int SEARCHES_BEFORE_INDEX = 3;

    private final List<Widget.Option> options;
    private final List<Object> values;
    private volatile @Nullable Map<String, Integer> positions;
    private int searches;

    Options(List<Widget.Option> options, List<Object> values) {
        this.options = options;
        this.values = values;
    }

    /** Options that are searched often, or shared between requests, are worth a hash table. */
    Options indexed() {
        Map<String, Integer> index = new HashMap<>();
        for (int i = options.size() - 1; i >= 0; i--) {
            index.put(options.get(i).text(), i);
        }
        positions = index;
        return this;
    }

    /** The position of the first option with this text, or -1. */
    public int position(String text) {
        Map<String, Integer> index = positions;
        if (index != null) {
            return index.getOrDefault(text, -1);
        } else if (++searches > SEARCHES_BEFORE_INDEX) {
            return indexed().position(text);
        }
        for (int i = 0; i < options.size(); i++) {
            if (options.get(i).text().equals(text)) {
                return i;
            }
        }
        return -1;
    }

    /** The string, number, enum constant or entity that the option was made from. */
    public Object value(int position) {
        return values.get(position);
    }

    /** These options, then those of the others that are new. */
    public Options and(Options others) {
        if (others.isEmpty()) {
            return this;
        }
        Options all = new Options(new ArrayList<>(options), new ArrayList<>(values));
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

    /** At most this many, from the start. */
    public Options first(int count) {
        return count >= size() ? this : new Options(options.subList(0, count), values.subList(0, count));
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

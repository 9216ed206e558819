package io.github.formdiva.definition;

import io.github.formdiva.error.DefinitionException;
import io.github.formdiva.error.Mistake;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects mistakes, so that one report holds them all. */
public final class Mistakes {

    /** Nobody reads more, and finding the nearest name for each takes time. */
    private static final int MAX_MISTAKES = 500;

    /** A derived form repeats its parent's mistakes; these keys let the first stand for all. */
    private final Map<List<Object>, Mistake> found = new LinkedHashMap<>();

    private boolean certain;

    public void add(Mistake mistake) {
        certain = true;
        record(mistake);
    }

    private void record(Mistake mistake) {
        String subject = mistake.line() > 0 ? "" : String.valueOf(mistake.form());
        found.putIfAbsent(
                List.of(mistake.file(), mistake.line(), subject, String.valueOf(mistake.field()), mistake.problem()),
                mistake);
        if (certain && found.size() > MAX_MISTAKES) {
            List<Mistake> all = new ArrayList<>(found.values());
            all.add(new Mistake(
                    mistake.file(),
                    mistake.line(),
                    null,
                    null,
                    "There are more than " + MAX_MISTAKES + " mistakes, so checking stopped here.",
                    "Mend these, and start again."));
            throw new DefinitionException(all);
        }
    }

    public Reporter in(String form) {
        return new Reporter(this, form, null);
    }

    boolean isEmpty() {
        return found.isEmpty();
    }

    /** Whether there is a mistake that no widget, theme or adapter of an application could mend. */
    public boolean isCertain() {
        return certain;
    }

    public List<Mistake> list() {
        return List.copyOf(found.values());
    }

    /** Reports for one form, or for one of its fields. */
    public record Reporter(
            Mistakes all, String form, @Nullable String field) {

        public Reporter field(String name) {
            return new Reporter(all, form, name);
        }

        public Mistake mistake(Place place, String problem, String fix) {
            return new Mistake(place.file(), place.line(), form, field, problem, fix);
        }

        public void add(Place place, String problem, String fix) {
            all.add(mistake(place, problem, fix));
        }

        /** Something is missing that an application's beans may bring. */
        public void missing(Place place, String problem, String fix) {
            all.record(mistake(place, problem, fix));
        }
    }

    public void addAll(Mistakes others) {
        certain |= others.certain;
        others.found.values().forEach(this::record);
    }

    public void throwIfAny() {
        if (!isEmpty()) {
            throw new DefinitionException(list());
        }
    }
}

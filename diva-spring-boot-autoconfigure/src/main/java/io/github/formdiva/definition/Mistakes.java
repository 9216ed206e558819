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

    /** Nobody reads more, and computing a spelling suggestion for each takes time. */
    private static final int MAX_MISTAKES = 500;

    /** Keyed to drop duplicates, since a derived form repeats its parent's mistakes. */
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
            String problem = "There are more than " + MAX_MISTAKES + " mistakes, so checking stopped here.";
            all.add(new Place(mistake.file(), mistake.line()).mistake(problem, "Mend these, and start again."));
            throw new DefinitionException(all);
        }
    }

    public Reporter in(String form) {
        return new Reporter(this, form, null, false);
    }

    /** Whether there is a mistake that no widget, theme or adapter of an application could fix. */
    public boolean hasDefiniteMistake() {
        return certain;
    }

    public List<Mistake> list() {
        return List.copyOf(found.values());
    }

    /** Reports for one form, or for one of its fields. */
    public record Reporter(
            Mistakes all, String form, @Nullable String field, boolean isTentative) {

        public Reporter field(String name) {
            return new Reporter(all, form, name, false);
        }

        /** For a field that an application's widget may yet take over, so that none of its mistakes is certain. */
        public Reporter tentative() {
            return new Reporter(all, form, field, true);
        }

        public Mistake mistake(Place place, String problem, String fix) {
            return new Mistake(place.file(), place.line(), form, field, problem, fix);
        }

        public void add(Place place, String problem, String fix) {
            if (isTentative) {
                missing(place, problem, fix);
            } else {
                all.add(mistake(place, problem, fix));
            }
        }

        /** Reports that an entry's value is not what its key takes. */
        public void wrongValue(Node.Entry entry, String expected) {
            String problem = "'" + entry.key() + "' cannot be " + Nodes.describe(entry.value()) + ".";
            add(entry.place(), problem, "Write " + expected + ".");
        }

        /** Whether an entry's value has the shape. If not, that is reported. */
        public boolean checkShape(Node.Entry entry, Key.Shape shape) {
            String expected = Nodes.expectedShape(entry.value(), shape);
            if (expected != null) {
                wrongValue(entry, expected);
            }
            return expected == null;
        }

        /** Reports something missing that the application's beans may supply, so the mistake is not certain. */
        public void missing(Place place, String problem, String fix) {
            all.record(mistake(place, problem, fix));
        }
    }

    public void addAll(Mistakes others) {
        certain |= others.certain;
        others.found.values().forEach(this::record);
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw new DefinitionException(list());
        }
    }
}

package io.github.formdiva.bind;

import io.github.formdiva.Widget;
import io.github.formdiva.field.Call;
import io.github.formdiva.field.FieldSet;
import io.github.formdiva.field.FormField;
import io.github.formdiva.field.RowLoad;
import io.github.formdiva.field.WireNames;
import io.github.formdiva.value.Refusal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;

/** One request while it is read: its parameters, and the button that asked for something other than saving. */
final class Request {

    private final Call call;
    private final Parameters parameters;
    private final @Nullable String action;
    private final Patterns patterns = new Patterns();
    private @Nullable NavigableSet<String> names;
    private @Nullable BoundField liveField;
    private long load;
    private boolean lost;

    Request(Call call, Parameters parameters) {
        this.call = call;
        this.parameters = parameters;
        this.action = first(WireNames.ACTION);
    }

    Call call() {
        return call;
    }

    Patterns patterns() {
        return patterns;
    }

    @Nullable
    Refusal cutShort() {
        Refusal byContainer = parameters.cutShort();
        return byContainer == null && load > RowLoad.MAX ? new Refusal("form.cut.count") : byContainer;
    }

    /** Whether the container dropped all of the form's parameters, so that the answer shows only what is stored. */
    boolean isLost() {
        return lost;
    }

    void lost() {
        lost = true;
    }

    /** Counts fields that the client adds to the page. Past the limit they are not read, and the post is refused. */
    boolean admits(long fields) {
        load += fields;
        return load <= RowLoad.MAX;
    }

    @Nullable
    List<String> values(String name) {
        String[] values = parameters.values().get(name);
        if (values == null || values.length == 0) {
            return null;
        }
        if (values.length == 1) {
            return List.of(Objects.requireNonNullElse(values[0], ""));
        }
        List<String> texts = new ArrayList<>(values.length);
        for (String value : values) {
            texts.add(Objects.requireNonNullElse(value, ""));
        }
        return texts;
    }

    @Nullable
    String first(String name) {
        List<String> values = values(name);
        return values == null ? null : values.get(0);
    }

    List<MultipartFile> files(String name) {
        Map<String, List<MultipartFile>> files = parameters.files();
        return files == null ? List.of() : files.getOrDefault(name, List.of());
    }

    /** Whether the request is to be saved, rather than answered with the form. */
    boolean isSave() {
        return action == null;
    }

    boolean isLiveCheck() {
        return action != null && action.startsWith(WireNames.action(WireNames.CHECK, ""));
    }

    /** The verb of the pressed button, if it belongs to the field with this wire name. */
    @Nullable
    String action(String name) {
        String tail = action == null ? "" : WireNames.action("", name);
        return action != null && action.endsWith(tail) ? action.substring(0, action.length() - tail.length()) : null;
    }

    /** The field whose verdict a live check asks for. */
    @Nullable
    BoundField liveField() {
        return liveField;
    }

    void liveField(BoundField field) {
        liveField = field;
    }

    /** Whether any parameter belongs to one of the fields. */
    boolean mentions(FieldSet fields, String prefix) {
        for (FormField field : fields.all()) {
            if (field.hasValue() && parameters.values().containsKey(prefix.concat(field.name()))) {
                return true;
            }
        }
        return fields.all().stream().anyMatch(field -> mentions(field, prefix + field.name()));
    }

    private boolean mentions(FormField field, String name) {
        if (action(name) != null) {
            return true;
        } else if (field.rows() != null
                && (!rowIndexes(name).isEmpty() || (action != null && action.contains(" " + name + "[")))) {
            return true;
        }
        return field.hasValue()
                && (names().contains(name)
                        || names().contains(WireNames.marker(name))
                        || (field.is(Widget.Trait.BUTTON) && names().contains(WireNames.click(name)))
                        || !startingWith(WireNames.part(name, "")).isEmpty());
    }

    /** The indexes posted for a field's rows, ascending. They stay text, so that none is too large. */
    SortedSet<String> rowIndexes(String name) {
        SortedSet<String> indexes =
                new TreeSet<>(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
        for (String start : List.of(name + "[", WireNames.marker(name) + "[")) {
            for (String posted : startingWith(start)) {
                int end = start.length();
                while (end < posted.length() && posted.charAt(end) >= '0' && posted.charAt(end) <= '9') {
                    end++;
                }
                if (end > start.length() && posted.startsWith("]", end)) {
                    indexes.add(posted.substring(start.length(), end));
                }
            }
        }
        return indexes;
    }

    private Set<String> startingWith(String start) {
        return names().subSet(start, start + Character.MAX_VALUE);
    }

    private NavigableSet<String> names() {
        if (names == null) {
            names = new TreeSet<>(parameters.values().keySet());
            Map<String, List<MultipartFile>> files = parameters.files();
            if (files != null) {
                names.addAll(files.keySet());
            }
        }
        return names;
    }
}

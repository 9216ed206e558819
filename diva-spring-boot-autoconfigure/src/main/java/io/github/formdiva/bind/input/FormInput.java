package io.github.formdiva.bind.input;

import io.github.formdiva.model.Form;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.WireNames;
import io.github.formdiva.model.kind.Kind;
import io.github.formdiva.value.InputError;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.springframework.web.multipart.MultipartFile;

/** Posted texts and files, by their names on the wire. They need not come from a servlet request. */
public final class FormInput {

    private static final Pattern ROW_INDEX = Pattern.compile("\\[\\d++]");

    private final Map<String, String[]> values;
    private final Map<String, List<MultipartFile>> files;
    private final boolean isSafeMethod;
    private final @Nullable InputError truncation;
    private final WaitingFiles waiting;
    /** The value of a pressed button that does not save: a verb, a space and a field's name. */
    private final @Nullable String action;

    /** Sorted only when a form has rows, or none of its own names was posted. */
    private @Nullable NavigableSet<String> names;

    /**
     * The maps are not copied.
     *
     * @param isSafeMethod whether they came by GET, HEAD or another method that must not change anything
     * @param truncation why the container dropped a part of the request; null when it is whole
     */
    public FormInput(
            Map<String, String[]> values,
            Map<String, List<MultipartFile>> files,
            boolean isSafeMethod,
            @Nullable InputError truncation) {
        this(values, files, isSafeMethod, truncation, WaitingFiles.NONE);
    }

    public FormInput(
            Map<String, String[]> values,
            Map<String, List<MultipartFile>> files,
            boolean isSafeMethod,
            @Nullable InputError truncation,
            WaitingFiles waiting) {
        this.waiting = waiting;
        this.values = values;
        this.files = files;
        this.isSafeMethod = isSafeMethod;
        this.truncation = truncation;
        this.action = first(WireNames.ACTION);
    }

    public FormInput with(WaitingFiles earlier) {
        return new FormInput(values, files, isSafeMethod, truncation, earlier);
    }

    public WaitingFiles waiting() {
        return waiting;
    }

    public Map<String, String[]> parameters() {
        return values;
    }

    /** The files by their wire name, with the empty parts of inputs that were left alone. */
    public Map<String, List<MultipartFile>> uploads() {
        return files;
    }

    /** A file input that is left alone posts a part without name or content. */
    public static boolean isChosen(MultipartFile file) {
        return !file.isEmpty() || StringUtils.hasLength(file.getOriginalFilename());
    }

    public boolean hasFiles() {
        return files.values().stream().flatMap(List::stream).anyMatch(FormInput::isChosen);
    }

    public boolean isSafeMethod() {
        return isSafeMethod;
    }

    /** What it asks of a form that it {@link #submits}. */
    public Intent intent() {
        if (action == null) {
            return Intent.SAVE;
        }
        return action.startsWith(WireNames.action(WireNames.CHECK, "")) ? Intent.LIVE_CHECK : Intent.ACTION;
    }

    /** The verb of the pressed button, if it belongs to the field with this wire name. */
    public @Nullable String verbFor(String name) {
        String tail = action == null ? "" : WireNames.action("", name);
        return action != null && action.endsWith(tail) ? action.substring(0, action.length() - tail.length()) : null;
    }

    public @Nullable InputError truncation() {
        return truncation;
    }

    /** Null when the name was not posted. */
    public @Nullable List<String> values(String name) {
        String[] posted = values.get(name);
        if (posted == null || posted.length == 0) {
            return null;
        }
        if (posted.length == 1) {
            return List.of(Objects.requireNonNullElse(posted[0], ""));
        }
        String[] texts = new String[posted.length];
        Arrays.setAll(texts, i -> Objects.requireNonNullElse(posted[i], ""));
        return List.of(texts);
    }

    public @Nullable String first(String name) {
        String[] posted = values.get(name);
        return posted == null || posted.length == 0 ? null : Objects.requireNonNullElse(posted[0], "");
    }

    public List<MultipartFile> files(String name) {
        return files.getOrDefault(name, List.of());
    }

    /** Whether this is a submission of the form. A truncated request may have lost all of its parameters. */
    public boolean submits(Form form, String prefix) {
        return (form.isGet() || !isSafeMethod) && (truncation != null || mentions(form, prefix));
    }

    /** Whether any parameter belongs to one of the form's fields. */
    public boolean mentions(Form form, String prefix) {
        List<FormField> fields = form.fields().all();
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i).kind().isInput()
                    && values.containsKey(WireNames.under(prefix, fields.get(i).name()))) {
                return true;
            }
        }
        return fields.stream().anyMatch(field -> hasOtherParameter(field.kind(), prefix + field.name()));
    }

    private boolean hasOtherParameter(Kind kind, String name) {
        boolean isRowAction = action != null && action.contains(" " + name + "[");
        if (verbFor(name) != null || (kind.repeatsFields() && (!rowIndexes(name).isEmpty() || isRowAction))) {
            return true;
        }
        return kind.isInput()
                && (names().contains(name)
                        || names().contains(WireNames.marker(name))
                        || (kind.isCommand() && names().contains(WireNames.click(name)))
                        || !startingWith(WireNames.part(name, "")).isEmpty());
    }

    /** What was posted for a field in a row, and for the same field in all other rows. */
    public List<String> valuesInAllRows(String name) {
        String field = ROW_INDEX.matcher(name).replaceAll("[]");
        return startingWith(name.substring(0, name.indexOf('[') + 1)).stream()
                .filter(other -> ROW_INDEX.matcher(other).replaceAll("[]").equals(field))
                .flatMap(other -> Stream.ofNullable(values(other)).flatMap(List::stream))
                .toList();
    }

    /** The indexes posted for a field's rows, ascending. They stay text, so that none is too large. */
    public SortedSet<String> rowIndexes(String name) {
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
            names = new TreeSet<>(values.keySet());
            names.addAll(files.keySet());
        }
        return names;
    }
}

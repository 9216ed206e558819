package io.github.formdiva.field;

import io.github.formdiva.Widget;
import io.github.formdiva.value.MissingPropertyException;
import io.github.formdiva.value.PropertyPath;
import io.github.formdiva.value.Shapes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One field in one request. Reading or binding fills it; once it is rendered it no longer changes. */
public final class FieldState implements Widget.State {

    private final ScopeState scope;
    private List<String> texts = List.of();
    private List<String> storedTexts = List.of();
    private @Nullable Object value;
    private Options options = Options.NONE;
    private List<String> errors = List.of();
    private int marks;
    private @Nullable Rare rare;

    /** Yes-or-no facts about the field. */
    public enum Mark {
        PLACEHOLDER,
        /** It, or a field that it holds, has an error. */
        INVALID,
        /** A password or file is stored. */
        STORED,
        /** A posted password or file could not be given back. */
        AGAIN,
        /** Its {@code show_when} does not hold. */
        CONCEALED,
        /** The rows that hold it are concealed. */
        IN_CONCEALED_ROW,
        DENIED,
        DEFAULT,
        /** The texts were posted, but will not be written. */
        NOT_APPLIED,
        /** Binding has found the options already. */
        HAS_OPTIONS;

        @SuppressWarnings("EnumOrdinal") // the bits never leave the process
        public int bit() {
            return 1 << ordinal();
        }
    }

    /** What few fields have, kept apart so that the others stay small. */
    private static final class Rare {
        final Map<String, String> parts = new HashMap<>();
        List<ScopeState> rows = List.of();
        List<String> removedRows = List.of();
        List<Widget.Slot> rowWriters = List.of();
        String content = "";
    }

    FieldState(ScopeState scope) {
        this.scope = scope;
    }

    void copyFrom(FieldState other) {
        texts = other.texts;
        storedTexts = other.storedTexts;
        value = other.value;
        options = other.options;
        marks = other.marks;
        if (other.rare != null) {
            rare().parts.putAll(other.rare.parts);
            rows(other.rare.rows.stream().map(ScopeState::copy).toList(), other.rare.removedRows);
        }
    }

    private Rare rare() {
        if (rare == null) {
            rare = new Rare();
        }
        return rare;
    }

    public ScopeState scope() {
        return scope;
    }

    /** Sets the value that the data holds. */
    public void stored(@Nullable Object stored, List<String> asTexts) {
        value = stored;
        texts = asTexts;
        storedTexts = asTexts;
    }

    /** Gives the stored value other texts of the same meaning. */
    void respell(List<String> asTexts) {
        texts = texts.equals(storedTexts) ? asTexts : texts;
        storedTexts = asTexts;
    }

    public List<String> storedTexts() {
        return storedTexts;
    }

    /** Sets what the control shows. */
    public void show(List<String> shown) {
        texts = shown;
    }

    /** The texts of the value that saving would leave. */
    public List<String> effectiveTexts() {
        return has(Mark.NOT_APPLIED) ? storedTexts : texts;
    }

    public void mark(Mark mark) {
        marks |= mark.bit();
    }

    public void unmark(Mark mark) {
        marks &= ~mark.bit();
    }

    public boolean has(Mark mark) {
        return (marks & mark.bit()) != 0;
    }

    public int marks() {
        return marks;
    }

    void restrict(boolean denied, boolean concealed) {
        marks |= (denied ? Mark.DENIED.bit() : 0) | (concealed ? Mark.CONCEALED.bit() : 0);
    }

    public boolean isDenied() {
        return has(Mark.DENIED);
    }

    public boolean isConcealed() {
        return has(Mark.CONCEALED);
    }

    boolean showsDefault() {
        return has(Mark.DEFAULT);
    }

    public List<String> errors() {
        return errors;
    }

    public void errors(List<String> messages) {
        errors = messages;
        mark(Mark.INVALID);
    }

    public void keep(String part, String text) {
        rare().parts.put(part, text);
    }

    public List<ScopeState> rowStates() {
        return rare == null ? List.of() : rare.rows;
    }

    /** The keys of stored rows that the user has removed, but not saved yet. */
    public List<String> removedRows() {
        return rare == null ? List.of() : rare.removedRows;
    }

    public void rowWriters(List<Widget.Slot> writers) {
        rare().rowWriters = writers;
    }

    /** The markup of a content field, made while the data could still be read. */
    public String content() {
        return rare == null ? "" : rare.content;
    }

    public void content(String markup) {
        rare().content = markup;
    }

    @Override
    public String text() {
        return texts.isEmpty() ? "" : texts.get(0);
    }

    @Override
    public List<String> texts() {
        return texts;
    }

    @Override
    public @Nullable Object value() {
        return value;
    }

    public void value(@Nullable Object effective) {
        value = effective;
    }

    @Override
    public Options options() {
        return options;
    }

    public void options(Options found) {
        options = found;
        mark(Mark.HAS_OPTIONS);
    }

    @Override
    public @Nullable String part(String part) {
        return rare == null ? null : rare.parts.get(part);
    }

    @Override
    public boolean isInvalid() {
        return has(Mark.INVALID);
    }

    @Override
    public Widget.@Nullable State of(Widget.Field other) {
        FormField field = scope.fields().find(other.name());
        return field == null || scope.state(field).isDenied() ? null : scope.state(field);
    }

    @Override
    public List<Widget.Slot> rows() {
        return rare == null ? List.of() : rare.rowWriters;
    }

    public void rows(List<ScopeState> rows, List<String> removed) {
        rare().rows = rows;
        rare().removedRows = removed;
    }

    @Override
    public @Nullable Object read(Object data, String path) {
        return new PropertyPath(path, scope.call().form().setup().beans()).read(data);
    }

    @Override
    public @Nullable Object readIfPresent(Object data, String path) {
        try {
            return read(data, path);
        } catch (MissingPropertyException e) {
            return null;
        }
    }

    @Override
    public String format(@Nullable Object shown) {
        return Shapes.items(shown).stream()
                .map(item -> scope.call().display(item, "text"))
                .collect(Collectors.joining(", "));
    }

    @Override
    public String contextPath() {
        return scope.call().visit().contextPath();
    }

    @Override
    public boolean isShown() {
        return !isConcealed();
    }
}

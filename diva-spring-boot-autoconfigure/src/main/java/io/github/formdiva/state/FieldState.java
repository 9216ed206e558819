package io.github.formdiva.state;

import io.github.formdiva.Widget;
import io.github.formdiva.options.OptionFinder;
import io.github.formdiva.options.OptionSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;

/**
 * What a page needs to know of one field in one request.
 *
 * @param value the stored value, or the posted one that would replace it
 * @param storedTexts the stored value as texts
 * @param texts what the control shows
 * @param flags the bits of its {@link Flag}s
 */
public record FieldState(
        @Nullable Object value, List<String> storedTexts, List<String> texts, int flags, Details details) {

    static final FieldState EMPTY = new FieldState(null, List.of(), List.of(), 0, Details.NONE);

    /** Those that change a field's markup come first, since their bits index its templates. */
    public enum Flag {
        PLACEHOLDER,
        /** It has an error, or is layout around one. */
        INVALID,
        /** A password or file is stored. */
        SECRET_STORED,
        /** A posted password or file could not be given back. */
        ASK_AGAIN,
        /** Its {@code show_when} does not hold. */
        CONCEALED,
        IN_CONCEALED_ROW,
        /** Its files wait in the store, and so need not be asked for again. */
        WAITING,
        /** Its {@code required_when} holds. */
        REQUIRED,
        /** Its {@code access} leaves this user out. */
        DENIED,
        /** The texts are the definition's default. */
        DEFAULT,
        /** The texts are shown, but will not be written. */
        NOT_APPLIED,
        /** It counts as denied only because another step has it. */
        OFF_PAGE;

        @SuppressWarnings("EnumOrdinal") // the bits never leave the process
        public int bit() {
            return 1 << ordinal();
        }
    }

    /**
     * What few fields have, kept apart so that the others stay small.
     *
     * @param parts what the widget kept for {@link Widget.State#part}
     * @param options null until they have been looked up, and where the declared ones apply
     * @param removedRows the keys of stored rows that the user has removed, but not saved yet
     * @param files a file field's valid uploads, fresh or waiting
     * @param markup that of content or a read-only value, made while the data could still be read
     */
    public record Details(
            Map<String, String> parts,
            @Nullable OptionSet options,
            List<FormState> rows,
            List<String> removedRows,
            List<ShownError> errors,
            List<MultipartFile> files,
            String markup) {

        static final Details NONE = new Details(Map.of(), null, List.of(), List.of(), List.of(), List.of(), "");
    }

    /** Without the value, which may be a password. */
    @Override
    public String toString() {
        return "FieldState" + texts;
    }

    public boolean has(Flag flag) {
        return (flags & flag.bit()) != 0;
    }

    public boolean isDenied() {
        return has(Flag.DENIED);
    }

    public boolean isConcealed() {
        return has(Flag.CONCEALED);
    }

    /** The first text, or the empty string. */
    public String text() {
        return texts.isEmpty() ? "" : texts.get(0);
    }

    /** The texts of the value that saving would leave. */
    public List<String> effectiveTexts() {
        return has(Flag.NOT_APPLIED) ? storedTexts : texts;
    }

    public List<FormState> rows() {
        return details.rows;
    }

    public List<ShownError> errors() {
        return details.errors;
    }

    public FieldState with(Flag flag) {
        return with(flag, true);
    }

    public FieldState with(Flag flag, boolean on) {
        return on == has(flag) ? this : new FieldState(value, storedTexts, texts, flags ^ flag.bit(), details);
    }

    public FieldState withValue(@Nullable Object other) {
        return new FieldState(other, storedTexts, texts, flags, details);
    }

    @SuppressWarnings("ReferenceEquality")
    public FieldState withPosted(@Nullable Object other, List<String> shown) {
        return other == value && shown == texts ? this : new FieldState(other, storedTexts, shown, flags, details);
    }

    public FieldState withTexts(List<String> shown) {
        return new FieldState(value, storedTexts, shown, flags, details);
    }

    /** With the stored value spelt as the options that the finder has loaded spell it. */
    @SuppressWarnings("ReferenceEquality")
    public FieldState spelledBy(OptionFinder finder) {
        List<String> spelled = finder.spell(storedTexts);
        return spelled == storedTexts || spelled.equals(storedTexts)
                ? this
                : new FieldState(value, spelled, texts.equals(storedTexts) ? spelled : texts, flags, details);
    }

    public FieldState withParts(Map<String, String> added) {
        if (added.isEmpty()) {
            return this;
        }
        Details old = details;
        Map<String, String> parts = new HashMap<>(old.parts);
        parts.putAll(added);
        return with(new Details(parts, old.options, old.rows, old.removedRows, old.errors, old.files, old.markup));
    }

    public FieldState withOptions(OptionSet options) {
        Details old = details;
        return with(new Details(old.parts, options, old.rows, old.removedRows, old.errors, old.files, old.markup));
    }

    public FieldState withRows(List<FormState> rows) {
        return withRows(rows, details.removedRows);
    }

    public FieldState withRows(List<FormState> rows, List<String> removedRows) {
        Details old = details;
        return with(new Details(old.parts, old.options, rows, removedRows, old.errors, old.files, old.markup));
    }

    /** With one more error, unless it has that one. */
    public FieldState withError(String text) {
        Details old = details;
        if (!old.errors.isEmpty()
                && old.errors.stream().anyMatch(error -> error.text().equals(text))) {
            return this;
        }
        List<ShownError> errors = new ArrayList<>(old.errors);
        errors.add(new ShownError(text));
        return with(new Details(old.parts, old.options, old.rows, old.removedRows, errors, old.files, old.markup))
                .with(Flag.INVALID);
    }

    public FieldState withMarkup(String markup) {
        Details old = details;
        return with(new Details(old.parts, old.options, old.rows, old.removedRows, old.errors, old.files, markup));
    }

    public FieldState withFiles(List<? extends MultipartFile> files) {
        Details old = details;
        return with(new Details(
                old.parts, old.options, old.rows, old.removedRows, old.errors, List.copyOf(files), old.markup));
    }

    /** For a field on another step's page. Like a denied one it is left out, and its value still decides conditions. */
    public FieldState offPage() {
        int added = isDenied() ? 0 : Flag.DENIED.bit() | Flag.OFF_PAGE.bit();
        return new FieldState(value, storedTexts, texts, flags | added, Details.NONE);
    }

    private FieldState with(Details other) {
        return new FieldState(value, storedTexts, texts, flags, other);
    }
}

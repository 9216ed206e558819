package io.github.formdiva.model.kind;

import io.github.formdiva.definition.Key;
import io.github.formdiva.i18n.FormTexts;
import io.github.formdiva.model.rule.FileSizes;
import io.github.formdiva.value.InputError;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaTypeFactory;
import org.springframework.util.unit.DataSize;
import org.springframework.web.multipart.MultipartFile;

/** One file or several, with {@code accept} and {@code max_size}. */
public final class FileKind extends Kind {

    private final List<String> accept;
    private final @Nullable DataSize maxSize;

    FileKind(Definition definition) {
        super(definition, Holds.SECRET, !maxIsSize(definition));
        this.accept = Objects.requireNonNullElse(keys.names(Key.ACCEPT), List.of());
        this.maxSize =
                definition.parser().size(keys.entry("max_size") == null && maxIsSize(definition) ? "max" : "max_size");
    }

    /** {@code max} counts files only where there can be several, and it has no unit. */
    private static boolean maxIsSize(Definition definition) {
        String max = definition.parser().keys().text(Key.MAX);
        return !definition.type().isMultiple() || (max != null && !max.matches("\\d+"));
    }

    @Override
    public <R> R reader(Readers<R> readers) {
        return readers.file(this);
    }

    @Override
    public InputError requiredError() {
        return InputError.of("required.file");
    }

    /** The first rule that the files break, or null. The reader asks this, so that it never loads such a file. */
    public @Nullable InputError check(List<MultipartFile> files) {
        InputError error = checkCount(files.size());
        for (MultipartFile file : files) {
            error = error != null ? error : check(file);
        }
        return error;
    }

    private @Nullable InputError check(MultipartFile file) {
        if (!accept.isEmpty() && accept.stream().noneMatch(accepted -> matches(file, accepted))) {
            return InputError.of("accept", String.join(", ", accept));
        } else if (maxSize != null && file.getSize() > maxSize.toBytes()) {
            return InputError.of("size", FileSizes.format(maxSize));
        }
        return file.isEmpty() ? InputError.of("file.empty") : null;
    }

    private static boolean matches(MultipartFile file, String accepted) {
        String name = Objects.requireNonNullElse(file.getOriginalFilename(), "").toLowerCase(Locale.ROOT);
        String wanted = accepted.toLowerCase(Locale.ROOT);
        if (wanted.indexOf('/') < 0) {
            return name.endsWith(wanted.startsWith(".") ? wanted : "." + wanted);
        }
        String contentType = Objects.requireNonNullElse(file.getContentType(), "");
        String sent = contentType.split(";", -1)[0].strip().toLowerCase(Locale.ROOT);
        // A browser takes the type from the operating system, which may know none, or have a name of its own for it.
        return includes(wanted, sent)
                || MediaTypeFactory.getMediaTypes(name).stream()
                        .anyMatch(guessed -> includes(wanted, guessed.toString()));
    }

    private static boolean includes(String wanted, String mediaType) {
        return wanted.endsWith("/*")
                ? wanted.equals("*/*") || mediaType.startsWith(wanted.substring(0, wanted.length() - 1))
                : wanted.equals(mediaType);
    }

    @Override
    public long maxFileSize() {
        return maxSize == null ? 0 : maxSize.toBytes();
    }

    @Override
    public String display(String text, boolean hasStoredSecret, FormTexts texts) {
        return hasStoredSecret ? texts.message("display.file") : "";
    }

    @Override
    public String storedNotice() {
        return "stored.file";
    }

    @Override
    public String errorVariant() {
        // The rules for text reach a file only through its name.
        return "name";
    }
}

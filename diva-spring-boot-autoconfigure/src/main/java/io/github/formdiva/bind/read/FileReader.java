package io.github.formdiva.bind.read;

import io.github.formdiva.bind.input.FormInput;
import io.github.formdiva.bind.input.Intent;
import io.github.formdiva.definition.Key;
import io.github.formdiva.model.WireNames;
import io.github.formdiva.model.kind.Entered;
import io.github.formdiva.model.kind.FileKind;
import io.github.formdiva.model.rule.FileSizes;
import io.github.formdiva.model.rule.ItemCount;
import io.github.formdiva.state.FieldState;
import io.github.formdiva.state.WaitingFile;
import io.github.formdiva.value.InputError;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;
import org.springframework.util.unit.DataSize;
import org.springframework.web.multipart.MultipartFile;

/** Reads uploaded files, fresh or waiting, and turns them into what the property holds. */
final class FileReader extends FieldReader {

    /** An array is copied while it is read and while it is checked, so a larger one could exhaust the heap. */
    private static final DataSize MOST_IN_MEMORY =
            DataSize.ofMegabytes(Runtime.getRuntime().maxMemory() / 4 / 1024 / 1024);

    private final FileKind kind;

    /** The files of an earlier post that are still wanted; none if one of them is gone. */
    private List<MultipartFile> waiting = List.of();

    private boolean areAllDropped;

    FileReader(FieldPost post, FileKind kind) {
        super(post);
        this.kind = kind;
    }

    @Override
    void readConcealed() {
        findWaiting();
        readConcealedSecret();
        List<MultipartFile> fresh = fresh();
        offer(fresh.isEmpty() ? waiting : fresh);
    }

    @Override
    void readEditable() {
        findWaiting();
        List<MultipartFile> fresh = fresh();
        List<String> names = post.values();
        boolean isRemoved = field.keys().flag(Key.REMOVABLE, false)
                && state.has(FieldState.Flag.SECRET_STORED)
                && post.part(WireNames.REMOVE) != null;
        // They stay where the files that were to replace them are refused.
        offer(waiting);
        if (fresh.isEmpty() && names != null && !names.get(0).isEmpty()) {
            // Without multipart, a browser sends only the file's name.
            askAgain();
            fail(InputError.of("form.multipart"));
        } else if (!fresh.isEmpty() || !waiting.isEmpty()) {
            askAgain();
            take(fresh.isEmpty() ? waiting : fresh);
        } else {
            readBlankSecret(names != null || !post.files().isEmpty(), "again.file");
            if (isRemoved && conversionError == null) {
                remove();
            }
        }
    }

    private List<MultipartFile> fresh() {
        return post.files().stream().filter(FormInput::isChosen).toList();
    }

    /** Their ids are the value of the part that otherwise says that a file was lost, so a post has no more parts. */
    private void findWaiting() {
        List<String> again = post.values(WireNames.AGAIN);
        if (again == null) {
            return;
        }
        List<String> dropped = Objects.requireNonNullElse(post.values(WireNames.DROP), List.of());
        List<MultipartFile> found = new ArrayList<>();
        int wanted = 0;
        for (String id : new LinkedHashSet<>(List.of(again.get(0).split(" ", ItemCount.MAX)))) {
            WaitingFile file = post.input().waiting().find(field, Objects.requireNonNull(post.name), id);
            if (!dropped.contains(id) && post.values(WireNames.KEEP) == null) {
                wanted++;
                Stream.ofNullable(file).forEach(found::add);
            }
        }
        waiting = found.size() == wanted ? found : List.of();
        areAllDropped = wanted == 0;
    }

    @Override
    boolean isTakenBack() {
        return areAllDropped || super.isTakenBack();
    }

    /** Lets the files wait if they are valid, and otherwise says why not. */
    private @Nullable InputError offer(List<MultipartFile> files) {
        InputError error = files.isEmpty() ? null : check(files);
        if (error == null && !files.isEmpty()) {
            state = state.withFiles(files);
        }
        return error;
    }

    private @Nullable InputError check(List<MultipartFile> files) {
        if (files.size() > 1 && !(field.isMultiple() && type.isSeveral())) {
            return InputError.of("file.single");
        }
        InputError error = kind.check(files);
        boolean isTooLarge =
                isLoaded() && files.stream().mapToLong(MultipartFile::getSize).sum() > MOST_IN_MEMORY.toBytes();
        return error == null && isTooLarge ? InputError.of("size", FileSizes.format(MOST_IN_MEMORY)) : error;
    }

    private boolean isLoaded() {
        return type.item() == byte[].class || type.item() == Resource.class;
    }

    private void take(List<MultipartFile> files) {
        InputError error = offer(files);
        if (error != null) {
            fail(error);
            return;
        } else if (isLoaded()
                && files.get(0) instanceof WaitingFile
                && post.input().intent() != Intent.SAVE) {
            // Only a post that may save has fetched the bytes from the store.
            set(BoundField.Status.CHANGED, true);
            return;
        }
        Class<?> item = type.item();
        List<Object> items = files.stream().map(file -> convert(file, item)).toList();
        if (isLoaded() || item.isAssignableFrom(MultipartFile.class)) {
            accept(assemble(items), true);
        } else {
            accept(field.isMultiple() ? items : items.get(0), true);
            set(BoundField.Status.UNSTORED_FILE, type.isDeclared());
        }
    }

    private void remove() {
        entered = Entered.count(0);
        accept(assemble(List.of()), true);
        // Also where the field is not mapped, and the handler has to remove the file.
        set(BoundField.Status.CHANGED, true);
    }

    private static Object convert(MultipartFile file, Class<?> type) {
        try {
            if (type == byte[].class) {
                return file.getBytes();
            }
            return type == Resource.class ? new Upload(file.getBytes(), file.getOriginalFilename()) : file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A file that outlives its request, unlike {@link MultipartFile#getResource()}. */
    private static final class Upload extends ByteArrayResource {

        private final @Nullable String name;

        Upload(byte[] content, @Nullable String name) {
            super(content);
            this.name = name;
        }

        @Override
        public @Nullable String getFilename() {
            return name;
        }
    }
}

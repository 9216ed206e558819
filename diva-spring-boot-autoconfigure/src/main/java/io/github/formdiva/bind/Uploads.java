package io.github.formdiva.bind;

import io.github.formdiva.field.FormField;
import io.github.formdiva.field.Rules;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;
import org.springframework.util.unit.DataSize;
import org.springframework.web.multipart.MultipartFile;

/** Checks posted files, and turns them into what the property holds. */
final class Uploads {

    private static final long KILOBYTE = 1024;

    private Uploads() {}

    static void take(BoundField bound, List<MultipartFile> files) {
        FormField field = bound.field();
        ValueType type = bound.type();
        Problem problem = files.size() > 1 && !(field.isMultiple() && type.isSeveral())
                ? Problem.of("file.single")
                : Problem.ofCount(field, files.size());
        for (MultipartFile file : files) {
            problem = problem != null ? problem : check(file, field.rules());
        }
        if (problem != null) {
            bound.refuse(problem);
            return;
        }
        List<Object> items =
                files.stream().map(file -> convert(file, type.item())).toList();
        if (fits(type)) {
            bound.take(Values.assemble(bound, items), true);
        } else {
            bound.take(field.isMultiple() ? items : items.get(0), true);
        }
    }

    /** Whether a posted file must wait for {@code Submission.set}, because its property holds a path or the like. */
    static boolean awaitsReplacement(BoundField bound) {
        return bound.isPostedSecret()
                && bound.field().inputType().equals("file")
                && bound.type().isDeclared()
                && !fits(bound.type());
    }

    private static boolean fits(ValueType type) {
        Class<?> item = type.item();
        return item == byte[].class || item == Resource.class || item.isAssignableFrom(MultipartFile.class);
    }

    private static @Nullable Problem check(MultipartFile file, Rules rules) {
        DataSize most = rules.maxSize();
        if (!rules.accept().isEmpty() && rules.accept().stream().noneMatch(kind -> isOfKind(file, kind))) {
            return Problem.of("accept", String.join(", ", rules.accept()));
        } else if (most != null && file.getSize() > most.toBytes()) {
            return Problem.of("size", text(most));
        }
        return file.isEmpty() ? Problem.of("file.empty") : null;
    }

    private static boolean isOfKind(MultipartFile file, String kind) {
        String name = Objects.requireNonNullElse(file.getOriginalFilename(), "").toLowerCase(Locale.ROOT);
        String wanted = kind.toLowerCase(Locale.ROOT);
        if (wanted.indexOf('/') < 0) {
            return name.endsWith(wanted.startsWith(".") ? wanted : "." + wanted);
        }
        String sent = Objects.requireNonNullElse(file.getContentType(), "")
                .split(";", -1)[0]
                .strip()
                .toLowerCase(Locale.ROOT);
        // A browser takes the type from the operating system, which may know none, or call CSV a spreadsheet.
        boolean isVague = sent.isEmpty()
                || sent.equals(MediaType.APPLICATION_OCTET_STREAM_VALUE)
                || sent.equals("application/vnd.ms-excel");
        return includes(wanted, sent)
                || (isVague
                        && MediaTypeFactory.getMediaTypes(name).stream()
                                .anyMatch(type -> includes(wanted, type.toString())));
    }

    private static boolean includes(String wanted, String type) {
        return wanted.equals("*/*")
                || (wanted.endsWith("/*")
                        ? type.startsWith(wanted.substring(0, wanted.length() - 1))
                        : wanted.equals(type));
    }

    private static String text(DataSize size) {
        long amount = size.toBytes();
        int unit = 0;
        List<String> units = List.of("B", "KB", "MB", "GB");
        while (amount > 0 && amount % KILOBYTE == 0 && unit < units.size() - 1) {
            amount /= KILOBYTE;
            unit++;
        }
        return amount + " " + units.get(unit);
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

package io.github.formdiva.sample.page;

import io.github.formdiva.DataValue;
import io.github.formdiva.Submission;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;

/** What {@code bind} made of one field, in words. Templates show a list of them with {@code parts :: bound}. */
public record BoundValue(String name, String type, String text) {

    /** The values of the visible fields, the buttons and any other field that changed. Empty unless it is valid. */
    public static List<BoundValue> of(Submission<?> submission, List<DataValue> fields) {
        if (!submission.isValid()) {
            return List.of();
        }
        Map<String, Boolean> secret = new LinkedHashMap<>();
        fields.forEach(field -> secret.put(field.name(), field.type().equals("password")));
        submission.changed().forEach(name -> secret.putIfAbsent(name, false));
        submission.form().fields().stream()
                .filter(field -> field.type().equals("button") || field.type().equals("submit"))
                .forEach(button -> secret.put(button.name(), false));
        return secret.entrySet().stream()
                .map(field -> of(field.getKey(), submission.value(field.getKey()), field.getValue()))
                .toList();
    }

    private static BoundValue of(String name, @Nullable Object value, boolean secret) {
        return value == null
                ? new BoundValue(name, "", "null")
                : new BoundValue(name, type(value), secret ? "••••••••" : text(value));
    }

    private static String type(Object value) {
        return Stream.<Class<?>>of(List.class, Set.class, Map.class, MultipartFile.class)
                .filter(type -> type.isInstance(value))
                .findFirst()
                .orElse(value.getClass())
                .getSimpleName();
    }

    private static String text(@Nullable Object value) {
        if (value instanceof MultipartFile file) {
            return file.getOriginalFilename() + " (" + file.getSize() + " bytes)";
        } else if (value instanceof Collection<?> items) {
            return items.stream().map(BoundValue::text).collect(Collectors.joining(", ", "[", "]"));
        }
        return String.valueOf(value);
    }
}

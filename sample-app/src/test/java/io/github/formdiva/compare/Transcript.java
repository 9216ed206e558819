package io.github.formdiva.compare;

import io.github.formdiva.DataValue;
import io.github.formdiva.RenderedField;
import io.github.formdiva.error.DefinitionException;
import io.github.formdiva.error.DivaException;
import jakarta.persistence.Entity;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Collection;
import java.util.Comparator;
import java.util.Date;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hibernate.Hibernate;
import org.springframework.core.io.Resource;
import org.springframework.test.util.ReflectionTestUtils;
import org.springframework.util.ObjectUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.ThrowingSupplier;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.web.multipart.MultipartFile;

/** Writes one observation on each line, in words that are the same in every run. */
final class Transcript {

    static final String HEADING = "## ";
    private static final Pattern IDENTITY_HASH = Pattern.compile("@[0-9a-f]{4,8}\\b");

    /** A hash set of entities has no order of its own. Other items keep theirs. */
    private static final Comparator<Object> BY_ID =
            Comparator.comparing(item -> item != null && item.getClass().isAnnotationPresent(Entity.class)
                    ? String.valueOf(ReflectionTestUtils.getField(item, "id"))
                    : "");

    private final PrintWriter out;

    /** Objects are numbered as they are met, which tells one that was changed in place from a copy. */
    private final Map<Object, Integer> numbers = new IdentityHashMap<>();

    private final List<Object> path = new ArrayList<>();

    Transcript(Writer out) {
        this.out = new PrintWriter(out);
    }

    void heading(String title) {
        numbers.clear();
        write(HEADING + title);
    }

    void line(String key, String text) {
        write(key + ": " + text);
    }

    private void write(String line) {
        String stable =
                line.indexOf('@') < 0 ? line : IDENTITY_HASH.matcher(line).replaceAll("@hash");
        out.println(stable.replace("\\", "\\\\")
                .replace("\n", "\\n")
                .replace("\r", "\\r")
                .replace("\0", "\\0"));
    }

    /** Records the value and returns it, or records the exception and returns null. */
    Object put(String key, Supplier<?> source) {
        Object[] value = {null};
        attempt(key, () -> {
            value[0] = source.get();
            line(key, show(value[0]));
        });
        return value[0];
    }

    boolean attempt(String key, Runnable action) {
        try {
            action.run();
            return true;
        } catch (RuntimeException e) {
            path.clear();
            String code = e instanceof DivaException ours ? ours.code() : "";
            Object detail = e instanceof DefinitionException report ? report.mistakes() : "";
            line(key, "throws " + e.getClass().getSimpleName() + " " + code + " " + e.getMessage() + " " + detail);
            return false;
        }
    }

    String show(Object value) {
        if (value == null || value instanceof Boolean || value instanceof Class) {
            return String.valueOf(value);
        } else if (value instanceof String text) {
            return "'" + text + "'";
        } else if (!Hibernate.isInitialized(value)) {
            return "(not loaded)";
        } else if (value instanceof RenderedField it) {
            return all(
                    it.name(),
                    it.id(),
                    it.type(),
                    it.comment(),
                    it.errors(),
                    it.label(),
                    it.input(),
                    it.commentHtml(),
                    it.errorsHtml(),
                    it.html());
        } else if (value instanceof DataValue it) {
            // The order of a definition's keys varies between runs.
            return all(
                    it.name(),
                    it.type(),
                    it.label(),
                    it.id(),
                    it.value(),
                    it.comment(),
                    new TreeMap<>(it.definition()));
        } else if (value instanceof ObjectError it) {
            return all(it.getObjectName(), it.getCodes(), it.getDefaultMessage(), it.getArguments())
                    + (it instanceof FieldError error
                            ? all(error.getField(), error.getRejectedValue(), error.isBindingFailure())
                            : "");
        } else if (value instanceof MultipartFile it) {
            return "file" + all(it.getOriginalFilename(), it.getContentType(), it.getSize());
        } else if (value instanceof Resource it) {
            return "resource"
                    + all(
                            it.getFilename(),
                            ThrowingSupplier.of(it::getContentAsByteArray).get());
        } else if (value instanceof byte[] bytes) {
            return bytes.length + " bytes";
        } else if (value instanceof Optional<?> it) {
            return "Optional" + all(it.orElse(null));
        } else if (value instanceof Calendar it) {
            return "Calendar" + all(it.getTimeInMillis(), it.getTimeZone().getID());
        } else if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> entry.getKey() + "=" + show(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        } else if (value instanceof Collection<?> items) {
            return items instanceof List
                    ? all(items.toArray())
                    : "set" + all(items.stream().sorted(BY_ID).toArray());
        } else if (value.getClass().isArray()) {
            return "array" + all(ObjectUtils.toObjectArray(value));
        } else if (value instanceof Enum || !value.getClass().getName().startsWith("io.github.formdiva.")) {
            return value.getClass().getSimpleName() + "(" + (value instanceof Date date ? date.getTime() : value) + ")";
        }
        return model(Hibernate.unproxy(value));
    }

    private String all(Object... values) {
        return Arrays.stream(values).map(this::show).collect(Collectors.joining(", ", "[", "]"));
    }

    private String model(Object model) {
        var text = new StringBuilder(
                model.getClass().getSimpleName() + "#" + numbers.computeIfAbsent(model, key -> numbers.size()));
        if (path.stream().noneMatch(outer -> outer == model)) {
            path.add(model);
            text.append("{");
            ReflectionUtils.doWithFields(
                    model.getClass(),
                    field -> {
                        field.setAccessible(true);
                        text.append(field.getName())
                                .append("=")
                                .append(show(field.get(model)))
                                .append(";");
                    },
                    field -> !Modifier.isStatic(field.getModifiers()));
            text.append("}");
            path.remove(path.size() - 1);
        }
        return text.toString();
    }
}

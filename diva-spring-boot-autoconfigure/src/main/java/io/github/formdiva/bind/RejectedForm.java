package io.github.formdiva.bind;

import io.github.formdiva.field.Call;
import io.github.formdiva.field.FieldSet;
import io.github.formdiva.field.FieldState;
import io.github.formdiva.field.FormField;
import io.github.formdiva.field.Posted;
import io.github.formdiva.field.WireNames;
import io.github.formdiva.value.Beans;
import io.github.formdiva.value.PropertyPath;
import io.github.formdiva.value.Shapes;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;

/** A form as Spring's own data binder left it: the target's values, the rejected ones, and the errors. */
final class RejectedForm {

    private final Call call;
    private final BindingResult result;

    /** What stands before the fields' names in the result: the prefix, if it names a property of the target. */
    private final String path;

    RejectedForm(Call call, String prefix, BindingResult result) {
        this.call = call;
        this.result = result;
        this.path = !prefix.isEmpty() && holds(prefix) ? prefix : "";
    }

    private boolean holds(String prefix) {
        Beans beans = call.form().setup().beans();
        String first = new PropertyPath(prefix, beans).steps().get(0);
        Object target = result.getTarget();
        if (call.form().fields().find(first) != null) {
            return false;
        } else if (target == null) {
            return result.getFieldType(first) != null || result.hasFieldErrors(prefix + "*");
        }
        return target instanceof Map<?, ?> map ? map.containsKey(first) : beans.find(target.getClass(), first) != null;
    }

    /** The object that holds the fields' values. */
    Object data() {
        Object target = result.getTarget();
        if (target == null) {
            return recorded(call.form().fields(), path);
        }
        return path.isEmpty() ? target : Objects.requireNonNullElse(read(target, path), Map.of());
    }

    private @Nullable Object read(Object root, String steps) {
        PropertyPath way = new PropertyPath(steps, call.form().setup().beans());
        return way.read(root, way.steps().size());
    }

    /** When a constructor could not be called, Spring keeps its arguments by name. */
    private Map<String, @Nullable Object> recorded(FieldSet fields, String start) {
        Map<String, @Nullable Object> values = new HashMap<>();
        for (FormField field : fields.all()) {
            FieldSet rows = field.rows();
            if (field.isMapped()) {
                String name = start + field.name();
                values.put(
                        field.name(),
                        rows != null ? recordedRows(rows, name) : result.hasFieldErrors(name) ? null : recorded(name));
            }
        }
        return values;
    }

    private @Nullable Object recorded(String name) {
        // The nearest argument that was made may be an object that holds the value.
        String holder = Holders.nearest(part -> result.getFieldValue(part) != null ? part : null, name);
        Object value = holder == null ? null : result.getFieldValue(holder);
        if (holder == null || value == null || holder.equals(name)) {
            return value;
        }
        return BeanUtils.isSimpleValueType(value.getClass()) ? null : read(value, name.substring(holder.length()));
    }

    private List<Object> recordedRows(FieldSet fields, String name) {
        int count = recorded(name) instanceof Collection<?> made ? made.size() : 0;
        while (result.hasFieldErrors(WireNames.row(name, count) + "*")) {
            count++;
        }
        return IntStream.range(0, count)
                .<Object>mapToObj(i -> recorded(fields, WireNames.row(name, i) + "."))
                .toList();
    }

    Posted show(BoundScope form) {
        ScopeReader.show(form);
        // The target holds the password or file that was just posted, not one that is stored.
        form.forEach(field -> field.state().unmark(FieldState.Mark.STORED));
        ErrorDisplay display = new ErrorDisplay(form);
        for (ObjectError error : result.getAllErrors()) {
            if (!(error instanceof FieldError about)) {
                display.add(null, error);
            } else if (about.getField().startsWith(path)) {
                String name = about.getField().substring(path.length());
                showRejected(display.place(name), about.getRejectedValue());
                display.add(name, error);
            } else if ((about.getField() + ".").equals(path)) {
                display.add(null, error);
            }
        }
        return display.posted();
    }

    private static void showRejected(ErrorDisplay.@Nullable Place place, @Nullable Object rejected) {
        if (place != null
                && !place.field().isSecret()
                && (rejected instanceof String || rejected instanceof String[])) {
            place.state()
                    .show(Shapes.items(rejected).stream().map(String::valueOf).toList());
        }
    }
}

package io.github.formdiva.bind;

import io.github.formdiva.model.FieldSet;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.WireNames;
import io.github.formdiva.state.FieldState;
import io.github.formdiva.state.FormContext;
import io.github.formdiva.state.FormState;
import io.github.formdiva.state.StateLoader;
import io.github.formdiva.state.SubmittedForm;
import io.github.formdiva.value.MultiValues;
import io.github.formdiva.value.bean.BeanIntrospector;
import io.github.formdiva.value.bean.PropertyPath;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ObjectUtils;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;

/** A form as Spring's own data binder left it: the target's values, the rejected ones, and the errors. */
public final class BindingResultForm {

    private static final Log LOG = LogFactory.getLog(BindingResultForm.class);

    private final FormContext context;
    private final BindingResult result;

    /** What stands before the fields' names in the result: the prefix, if it names a property of the target. */
    private final String path;

    private BindingResultForm(FormContext context, BindingResult result) {
        String prefix = context.prefix();
        this.context = context;
        this.result = result;
        this.path = !prefix.isEmpty() && holds(prefix) ? prefix : "";
    }

    /** The form to show for the result. A submission's own errors know what was typed. */
    public static SubmittedForm of(FormContext context, BindingResult result) {
        SubmittedForm own = result instanceof SubmissionErrors errors ? errors.submittedTo(context.form()) : null;
        return own != null ? own : new BindingResultForm(context, result).show();
    }

    private boolean holds(String prefix) {
        BeanIntrospector beans = context.form().environment().beans();
        String first = new PropertyPath(prefix, beans).steps().get(0);
        Object target = result.getTarget();
        if (context.form().fields().find(first) != null) {
            return false;
        } else if (target == null) {
            return result.getFieldType(first) != null || result.hasFieldErrors(prefix + "*");
        }
        return target instanceof Map<?, ?> map ? map.containsKey(first) : beans.find(target.getClass(), first) != null;
    }

    /** The object that holds the fields' values. */
    private Object data() {
        Object target = result.getTarget();
        if (target == null) {
            return recorded(context.form().fields(), path);
        }
        return path.isEmpty() ? target : Objects.requireNonNullElse(read(target, path), Map.of());
    }

    private @Nullable Object read(Object root, String steps) {
        PropertyPath way = new PropertyPath(steps, context.form().environment().beans());
        return way.read(root, way.steps().size());
    }

    /** When a constructor could not be called, Spring keeps its arguments by name. */
    private Map<String, @Nullable Object> recorded(FieldSet fields, String start) {
        Map<String, @Nullable Object> values = new HashMap<>();
        for (FormField field : fields.all()) {
            if (field.isMapped()) {
                String name = start + field.name();
                if (field.kind().repeatsFields()) {
                    values.put(field.name(), recordedRows(field.rowFields(), name));
                } else {
                    values.put(field.name(), result.hasFieldErrors(name) ? null : recorded(name));
                }
            }
        }
        return values;
    }

    private @Nullable Object recorded(String name) {
        // The nearest argument that was made may be an object that holds the value.
        String holder = PropertyPath.nearest(part -> result.getFieldValue(part) != null ? part : null, name);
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

    private SubmittedForm show() {
        Object data = data();
        ErrorDisplay display =
                new ErrorDisplay(withoutStoredSecrets(new StateLoader(context, !StateLoader.isData(data)).load(data)));
        for (ObjectError error : result.getAllErrors()) {
            if (!(error instanceof FieldError about)) {
                display.add(null, error);
            } else if (about.getField().startsWith(path)) {
                String name = about.getField().substring(path.length());
                Object rejected = about.getRejectedValue();
                if (rejected instanceof String text) {
                    display.showTexts(name, List.of(text));
                } else if (rejected instanceof String[]) {
                    List<Object> items = MultiValues.items(rejected);
                    display.showTexts(name, items.stream().map(String::valueOf).toList());
                }
                display.add(name, error);
                hintAtChoiceValue(about, display.fieldOf(name));
            } else if ((about.getField() + ".").equals(path)) {
                display.add(null, error);
            }
        }
        return display.submittedForm(result.hasErrors());
    }

    /** Diva posts an entity's id, while a {@code Formatter} for it often reads a name. */
    private void hintAtChoiceValue(FieldError error, @Nullable FormField field) {
        if (field != null
                && error.isBindingFailure()
                && field.options().label() != null
                && field.options().value() == null
                && !ObjectUtils.isEmpty(error.getRejectedValue())) {
            LOG.warn("Form " + context.form().name() + ", field " + field.messageName()
                    + ": Spring's binder could not convert the"
                    + " chosen option, which is posted as its id. If your Formatter or Converter reads another property, name it in"
                    + " 'choice_value', as in choice_value: name");
        }
    }

    /** The target holds the password or file that was just posted, not one that is stored. */
    private static FormState withoutStoredSecrets(FormState form) {
        return form.map(field -> {
            FieldState state = form.state(field).with(FieldState.Flag.SECRET_STORED, false);
            return state.rows().isEmpty()
                    ? state
                    : state.withRows(state.rows().stream()
                            .map(BindingResultForm::withoutStoredSecrets)
                            .toList());
        });
    }
}

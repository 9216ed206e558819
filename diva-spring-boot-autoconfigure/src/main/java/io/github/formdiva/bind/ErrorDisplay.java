package io.github.formdiva.bind;

import io.github.formdiva.i18n.FormTexts;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.WireNames;
import io.github.formdiva.state.FieldState;
import io.github.formdiva.state.FormState;
import io.github.formdiva.state.SubmittedForm;
import io.github.formdiva.value.bean.PropertyPath;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.ObjectError;

/** Places errors on a form's state: at their field, or at the top where the user can see no field. */
final class ErrorDisplay {

    private final FormState form;
    /** The fields that have been asked for, and all those inside rows. */
    private final Map<String, Target> targets = new HashMap<>();

    private final Set<String> globalErrors = new LinkedHashSet<>();

    /** A field in the form or in one of its rows, with what it is to show. */
    private record Target(String name, FormField field, boolean isVisible, FieldState state) {}

    ErrorDisplay(FormState form) {
        this.form = form;
        List<FormField> fields = form.fields().all();
        for (int i = 0; i < fields.size(); i++) {
            if (!form.state(fields.get(i)).rows().isEmpty()) {
                index(form, fields.get(i), "", true);
            }
        }
    }

    private Target index(FormState current, FormField field, String path, boolean isVisible) {
        FieldState state = current.state(field);
        boolean shown = isVisible && field.kind().isInput() && !field.isHidden() && !state.isConcealed();
        Target target = new Target(WireNames.under(path, field.name()), field, shown, state);
        targets.put(target.name, target);
        for (int i = 0; i < state.rows().size(); i++) {
            FormState row = state.rows().get(i);
            String rowPath = WireNames.row(target.name, i) + ".";
            row.fields().all().forEach(cell -> index(row, cell, rowPath, shown));
        }
        return target;
    }

    private @Nullable Target find(String name) {
        Target known = targets.get(name);
        FormField field = known == null ? form.fields().find(name) : null;
        return field == null ? known : index(form, field, "", true);
    }

    /** The name is null for an error of the whole form. */
    void add(@Nullable String name, ObjectError error) {
        Target target = name == null ? null : PropertyPath.nearest(this::find, name);
        if (target != null && target.state.isDenied()) {
            globalErrors.add(ErrorMessages.ofDenied(form.context()));
            return;
        }
        String message = ErrorMessages.of(error, target == null ? null : target.field, form.context());
        String text = name == null ? message : named(message, name, target);
        if (target == null || !target.isVisible) {
            globalErrors.add(text);
        } else {
            show(target, target.state.withError(text));
        }
    }

    /** A message that does not stand beside what it is about has to name it. */
    private String named(String message, String name, @Nullable Target target) {
        FormTexts texts = form.context().texts();
        if (target == null || (target.field.kind().repeatsFields() && name.indexOf('.', target.name.length()) >= 0)) {
            return FormTexts.withLabel(texts.propertyLabel(name), message);
        }
        return target.isVisible ? message : FormTexts.withLabel(texts.label(target.field), message);
    }

    @Nullable
    FormField fieldOf(String name) {
        Target target = find(name);
        return target == null ? null : target.field;
    }

    /** Shows these texts in the field of this name, if it has one that may show them. */
    void showTexts(String name, List<String> texts) {
        Target target = find(name);
        if (target != null && target.field.kind().showsValue()) {
            show(target, target.state.withTexts(texts));
        }
    }

    private void show(Target target, FieldState state) {
        targets.put(target.name, new Target(target.name, target.field, target.isVisible, state));
    }

    SubmittedForm submittedForm(boolean isUnsaved) {
        return new SubmittedForm(
                placed(form, ""), globalErrors.isEmpty() ? List.of() : List.copyOf(globalErrors), isUnsaved, null);
    }

    @SuppressWarnings("ReferenceEquality") // a field outside rows may be named like one inside
    private FormState placed(FormState current, String path) {
        return current.map(field -> {
            String name = WireNames.under(path, field.name());
            Target target = targets.get(name);
            FieldState state = target != null && target.field == field ? target.state : current.state(field);
            return state.rows().isEmpty()
                    ? state
                    : state.withRows(IntStream.range(0, state.rows().size())
                            .mapToObj(i -> placed(state.rows().get(i), WireNames.row(name, i) + "."))
                            .toList());
        });
    }
}

package io.github.formdiva.bind.read;

import io.github.formdiva.bind.input.FormInput;
import io.github.formdiva.bind.input.Intent;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.RowBudget;
import io.github.formdiva.model.rule.RegexBudget;
import io.github.formdiva.state.FormContext;
import io.github.formdiva.state.FormState;
import io.github.formdiva.value.InputError;
import io.github.formdiva.value.bean.Persistence;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The second step of binding: reads one post against the stored state. It holds the budgets that all fields share. */
public final class PostReader {

    final FormInput input;
    final ValueTypes types;
    final RegexBudget patterns = new RegexBudget();
    private long addedFields;
    private @Nullable Set<FormField> announced;

    /** Whether the container dropped all of the form's parameters, so that the page shows only what is stored. */
    boolean isLost;

    public PostReader(FormInput input, ValueTypes types) {
        this.input = input;
        this.types = types;
    }

    public ReadResult read(FormState stored, Object targetOrClass) {
        FormContext context = stored.context();
        isLost = input.truncation() != null && !input.mentions(context.form(), context.prefix());
        BoundForm form = reader(stored, targetOrClass).read(context.prefix());
        return new ReadResult(form, input.intent(), truncation());
    }

    /** Why a part of the post is not read: the container dropped it, or it is over the budget. */
    @Nullable
    InputError truncation() {
        boolean isOverBudget = input.truncation() == null && addedFields > RowBudget.MAX;
        return isOverBudget ? InputError.of("form.cut.count") : input.truncation();
    }

    /** The form as it is stored, for input that does not submit it. */
    public ReadResult skip(FormState stored, Object targetOrClass) {
        return new ReadResult(reader(stored, targetOrClass).skip(), Intent.NONE, null);
    }

    FormReader reader(FormState stored, Object targetOrClass) {
        Persistence persistence = stored.context().environment().persistence();
        Class<?> type = targetOrClass instanceof Class<?> given
                ? given
                : persistence.unwrap(targetOrClass).getClass();
        return new FormReader(this, stored, type);
    }

    /** Has the entities that any row chooses in this field looked up together. */
    void expectChoices(FormContext context, FormField field, String name) {
        announced = announced != null ? announced : new HashSet<>();
        if (announced.add(field)) {
            context.optionCache().expect(field, input.valuesInAllRows(name));
        }
    }

    /** Counts fields that the client adds to the page. Past the limit they are not read, and the post is refused. */
    boolean spend(long fields) {
        addedFields += fields;
        return addedFields <= RowBudget.MAX;
    }
}

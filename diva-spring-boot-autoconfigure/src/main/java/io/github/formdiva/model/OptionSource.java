package io.github.formdiva.model;

import io.github.formdiva.Choice;
import io.github.formdiva.ChoiceSource;
import io.github.formdiva.error.DataException;
import io.github.formdiva.value.bean.PropertyPath;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;

/**
 * Where a field's options come from when the call passes none.
 *
 * @param choices those that the definition lists, or those of the model's enum
 * @param bean what {@code choices} names, fetched when it is first used
 * @param label the path of {@code choice_label}
 * @param value the path of {@code choice_value}
 * @param isDeclared whether the definition or the model gives options at all, even an empty list
 * @param isAssociation whether the model's property holds entities, or references to aggregates
 */
public record OptionSource(
        List<Choice> choices,
        @Nullable Supplier<ChoiceSource> bean,
        @Nullable PropertyPath label,
        @Nullable PropertyPath value,
        boolean isDeclared,
        boolean isAssociation) {

    /** What stands for an option on the wire: its {@code choice_value}, or else the option itself. */
    public Object wireValue(Object option) {
        if (value == null || (BeanUtils.isSimpleValueType(option.getClass()) && !(option instanceof Enum<?>))) {
            return option;
        }
        Object own = value.read(option);
        if (own == null) {
            throw new DataException(
                    "option.value", "An option's [_1] is null, so 'choice_value' cannot name it", value.text());
        }
        return own;
    }

    /** Whether they are the same in every request. */
    public boolean isFixed() {
        return bean == null && isDeclared;
    }
}

package io.github.formdiva.model;

import io.github.formdiva.Choice;
import io.github.formdiva.ChoiceSource;
import io.github.formdiva.value.bean.Aggregates;
import io.github.formdiva.value.bean.PropertyPath;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** The source behind {@code choices: all} on an {@code AggregateReference}: all that the repository lists, by label. */
public record AllAggregates(Class<?> type, PropertyPath label, Aggregates aggregates) implements ChoiceSource {

    @Override
    public List<Choice> choices(Context context) {
        List<Choice> choices = new ArrayList<>();
        for (Object aggregate : aggregates.findAll(type)) {
            Object id = aggregates.idIn(aggregate);
            choices.add(Choice.of(aggregates.referenceTo(id), Objects.toString(label.read(aggregate), id.toString())));
        }
        choices.sort(Comparator.comparing(Choice::label, Collator.getInstance(context.locale())));
        return choices;
    }
}

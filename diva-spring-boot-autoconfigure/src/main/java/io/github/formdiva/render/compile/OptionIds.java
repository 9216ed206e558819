package io.github.formdiva.render.compile;

import io.github.formdiva.model.Ids;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Form::Diva's option ids: the field's id, an underscore and the value in lower case, numbered where that is taken. */
final class OptionIds implements UnaryOperator<String> {

    private final String start;

    /** The endings in use, each with the last number that was added to it. */
    private final Map<String, Integer> taken = new HashMap<>(32);

    /** Endings that would reach into the option ids of a field such as {@code ship_to} beside {@code ship}. */
    private final List<String> foreign = new ArrayList<>(0);

    OptionIds(FieldPlan plan) {
        this.start = plan.id() + "_";
        taken.put(Ids.LABEL.substring(1), 1);
        plan.formPlan.withIdStarting(start).forEach((id, other) -> {
            String ending = id.substring(start.length());
            taken.put(ending, 1);
            taken.put(ending + Ids.LABEL, 1);
            if (other.field().kind().hasOptions()) {
                foreign.add(ending + "_");
            }
        });
    }

    @Override
    public String apply(String text) {
        String ending = Ids.withoutSpaces(text.toLowerCase(Locale.ROOT));
        for (int i = 0; i < foreign.size(); i++) {
            if (ending.startsWith(foreign.get(i))) {
                ending = "_" + ending;
            }
        }
        Integer last = taken.putIfAbsent(ending, 1);
        if (last == null) {
            return start.concat(ending);
        }
        int number = last + 1;
        while (taken.putIfAbsent(ending + number, 1) != null) {
            number++;
        }
        taken.put(ending, number);
        return start + ending + number;
    }
}

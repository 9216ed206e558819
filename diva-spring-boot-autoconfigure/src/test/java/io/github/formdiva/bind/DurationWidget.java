package io.github.formdiva.bind;

import io.github.formdiva.Widget;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.springframework.stereotype.Component;

@Component
class DurationWidget implements Widget {

    @Override
    public String type() {
        return "duration";
    }

    @Override
    public String inputType() {
        return "number";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.GROUP);
    }

    @Override
    public void compile(Field field, Plan plan) {
        for (String part : List.of("hours", "minutes")) {
            var input = plan.control("text").attr("name", plan.name(part)).attr("inputmode", "numeric");
            plan.markup("<label>" + input.openStartTag() + " value=\"")
                    .slot((state, out) -> out.text(shown(part, state)))
                    .markup("\"" + input.closeStartTag() + " ")
                    .text(part)
                    .markup("</label>");
        }
    }

    private static String shown(String part, State state) {
        String typed = state.part(part);
        if (typed != null || !state.text().matches("\\d{1,9}")) {
            return Objects.requireNonNullElse(typed, "");
        }
        int total = Integer.parseInt(state.text());
        return String.valueOf(part.equals("hours") ? total / 60 : total % 60);
    }

    @Override
    public List<String> read(Field field, Post post) {
        String hours = post.part("hours");
        String minutes = post.part("minutes");
        if (hours == null || minutes == null) {
            return null;
        } else if (!hours.matches("\\d{0,4}") || !minutes.matches("\\d{0,4}")) {
            post.reject("integer");
            return null;
        }
        int total = Integer.parseInt("0" + hours) * 60 + Integer.parseInt("0" + minutes);
        return List.of(hours.isEmpty() && minutes.isEmpty() ? "" : String.valueOf(total));
    }
}

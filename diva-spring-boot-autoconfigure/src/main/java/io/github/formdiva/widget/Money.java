package io.github.formdiva.widget;

import io.github.formdiva.html.Element;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.rule.Amounts;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An amount as the user's locale writes it. Its currency stands where a prefix or suffix does. */
final class Money extends BuiltInWidget implements Amounts.Holder {
    private static final String TYPED = "typed";

    Money() {
        super(List.of("money"), List.of(Amounts.CURRENCY), Trait.ASSETS);
    }

    @Override
    public void compile(Field field, Plan plan) {
        FormField own = (FormField) field;
        Amounts amounts = Objects.requireNonNull(own.kind().amounts());
        Locale locale = plan.locale();
        Element input = plan.control("text").attr("inputmode", own.attributes().getOrDefault("inputmode", "decimal"));
        plan.markup(input.openStartTag() + " value=\"")
                .slot((state, out) -> {
                    String typed = state.part(TYPED);
                    out.text(typed != null ? typed : amounts.toLocal(state.text(), locale));
                })
                .markup("\"" + input.closeStartTag());
    }

    /** The page comes back with the text as it was typed. */
    @Override
    public @Nullable List<String> read(Field field, Post post) {
        List<String> values = post.values();
        if (values != null) {
            post.keep(TYPED, values.get(0));
        }
        return values;
    }
}

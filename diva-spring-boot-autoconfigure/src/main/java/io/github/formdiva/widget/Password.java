package io.github.formdiva.widget;

import io.github.formdiva.Theme;
import io.github.formdiva.html.Element;
import java.lang.reflect.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A password, which never has a value in the page. With {@code verify} it is asked for twice. */
final class Password extends BuiltInWidget implements StandardControl {

    private static final String VERIFY = "verify";

    Password() {
        super(List.of("password"), "password", List.of(VERIFY, "subtype"));
    }

    @Override
    public void compile(Field field, Plan plan) {
        plan.markup(plan.control("password").toString());
        if (asksTwice(field)) {
            String id = plan.id() + "-" + VERIFY;
            Element label = plan.html().element("label").attr("for", id);
            label.addClass(plan.classes(Theme.Part.LABEL)).text(plan.message(VERIFY, plan.label()));
            Element repeated = plan.control("password")
                    .attr("name", plan.name(VERIFY))
                    .attr("id", id)
                    .attr("aria-label", null)
                    .flag("autofocus", false);
            Element box = plan.html().element("div").addClass("diva-verify");
            box.addClass(plan.classes(Theme.Part.SECOND_CONTROL));
            plan.markup(box.child(label).child(repeated).toString());
        }
    }

    @Override
    public @Nullable List<String> read(Field field, Post post) {
        List<String> typed = post.values();
        if (asksTwice(field) && !first(typed).equals(first(post.values(VERIFY)))) {
            post.reject(VERIFY);
        }
        return typed;
    }

    private static boolean asksTwice(Field field) {
        String subtype = field.text("subtype");
        if (subtype != null && !subtype.equalsIgnoreCase(VERIFY)) {
            throw field.mistake("subtype", "Unknown subtype '" + subtype + "'.", "Write verify, or remove the key.");
        }
        return field.flag(VERIFY, subtype != null);
    }

    private static String first(@Nullable List<String> texts) {
        return texts == null || texts.isEmpty() ? "" : texts.get(0);
    }
}

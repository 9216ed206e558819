package io.github.formdiva.widget;

import io.github.formdiva.Widget;
import io.github.formdiva.html.Element;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A list of texts that the user types, one input each, and an empty one for the next. */
final class Freelist implements Widget {

    @Override
    public String type() {
        return "freelist";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.MULTIPLE, Trait.GROUP, Trait.SUBMITS, Trait.ASSETS);
    }

    @Override
    public void compile(Field field, Plan plan) {
        Element input = plan.control("text");
        String open = "<div class=\"diva-entry\">" + input.openStartTag() + " aria-label=\"";
        String close = "\"" + input.closeStartTag();
        String add = plan.button("add", plan.message("entry.add")).toString();
        plan.slot((state, out) -> {
            List<String> texts =
                    state.texts().stream().filter(text -> !text.isEmpty()).toList();
            for (int i = 0; i < texts.size() + (field.isEditable() ? 1 : 0); i++) {
                boolean isNew = i == texts.size();
                String title = plan.message("row", plan.label(), i + 1);
                out.markup(open)
                        .text(title)
                        .markup("\" value=\"")
                        .text(isNew ? "" : texts.get(i))
                        .markup(close);
                out.markup(!field.isEditable() ? "" : isNew ? add : Rows.button(plan, "remove", i, title))
                        .markup("</div>");
            }
        });
        plan.markup(plan.marker());
    }

    @Override
    public @Nullable List<String> read(Field field, Post post) {
        List<String> posted = Inputs.markedValues(post);
        String action = post.action();
        return posted == null
                ? null
                : IntStream.range(0, posted.size())
                        .filter(i -> !posted.get(i).isBlank() && !("remove:" + i).equals(action))
                        .mapToObj(posted::get)
                        .toList();
    }
}

package io.github.formdiva.widget;

import io.github.formdiva.html.Element;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A list of texts that the user types, one input each, and an empty one for the next. */
final class Freelist extends BuiltInWidget {

    Freelist() {
        super(List.of("freelist"), List.of("add_label"), Trait.MULTIPLE, Trait.GROUP, Trait.SUBMITS, Trait.ASSETS);
    }

    @Override
    public void compile(Field field, Plan plan) {
        boolean editable = field.isEditable();
        int max = Inputs.itemCount(field).max();
        ListButtons buttons = new ListButtons(plan, plan.label());
        Element list = plan.html().element("div").addClass("diva-entries").flag("data-diva-entries", true);
        if (editable) {
            list.attr("data-diva-title", buttons.titlePattern()).attr("data-diva-max", Integer.toString(max));
            buttons.announce(list, "add", "remove");
        }
        Element input = plan.control("text").flag("autofocus", false).attr("aria-label", null);
        String open = "<div class=\"diva-entry\" data-diva-entry=\"\">" + input.openStartTag() + " aria-label=\"";
        String focus = Inputs.flag("autofocus", plan.html());
        String close = input.closeStartTag();
        plan.markup(list.startTag()).slot((state, out) -> {
            List<String> texts =
                    state.texts().stream().filter(text -> !text.isEmpty()).toList();
            int count = texts.size() + (editable && texts.size() < max ? 1 : 0);
            int focused = ListButtons.changed(state, count);
            for (int i = 0; i < count; i++) {
                out.markup(open)
                        .text(buttons.title(i))
                        .markup("\" value=\"")
                        .text(i < texts.size() ? texts.get(i) : "")
                        .markup("\"" + (i == focused ? focus : "") + close)
                        .markup(editable ? buttons.forItem("remove", i) : "")
                        .markup("</div>");
            }
            // A full list still has the button, hidden: the script shows it again when it removes an entry.
            Element add = buttons.add("entry.add").flag("data-diva-add-entry", true);
            out.markup(editable ? add.flag("hidden", count >= max).toString() : "");
        });
        plan.markup("</div>" + plan.marker());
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

package io.github.formdiva.widget;

import io.github.formdiva.Widget;
import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Nested options whose branches open and close as {@code details}: radio buttons, or with {@code multiple} boxes. */
final class Tree implements Widget {

    @Override
    public String type() {
        return "tree";
    }

    @Override
    public Set<String> keys() {
        return Set.of("open");
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.OPTIONS, Trait.NESTED, Trait.GROUP, Trait.ASSETS);
    }

    @Override
    public void compile(Field field, Plan plan) {
        // A browser cannot point at a required button in a closed branch, and would refuse the form without a word.
        Element input = plan.control(field.isMultiple() ? "checkbox" : "radio").flag("required", false);
        Branches branches = new Branches(plan, new CheckRows(input, field, plan), field.flag("open", false));
        plan.markup("<div class=\"diva-tree\">").slot((state, out) -> {
            StringBuilder markup = new StringBuilder();
            branches.append(
                    OptionTree.of(state.options(), plan.optionIds()),
                    new HashSet<>(state.texts()),
                    state.isInvalid(),
                    markup);
            out.markup(markup.toString());
        });
        plan.markup("</div>" + (field.isMultiple() ? plan.marker() : Inputs.shown(field, plan)));
    }

    @Override
    public @Nullable List<String> read(Field field, Post post) {
        return Inputs.markedValues(post);
    }

    private record Branches(Plan plan, CheckRows rows, boolean open) {

        void append(OptionTree parent, Set<String> texts, boolean invalid, StringBuilder out) {
            out.append("<ul>");
            for (OptionTree node : parent.children) {
                out.append("<li>");
                if (node.option != null) {
                    rows.option(node.option, node.id, texts.contains(node.option.text()), out);
                }
                if (!node.children.isEmpty()) {
                    Html html = plan.html();
                    out.append(html.element("details")
                            .flag("open", open || invalid || node.holdsAny(texts))
                            .startTag());
                    out.append(html.element("summary")
                            .text(node.option == null ? node.label : plan.message("tree.within", node.label)));
                    append(node, texts, invalid, out);
                    out.append("</details>");
                }
                out.append("</li>");
            }
            out.append("</ul>");
        }
    }
}

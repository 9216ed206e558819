package io.github.formdiva.widget.choice;

import io.github.formdiva.definition.OptionParser;
import io.github.formdiva.html.Element;
import io.github.formdiva.widget.BuiltInWidget;
import io.github.formdiva.widget.Inputs;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Nested options whose branches open and close as {@code details}: radio buttons, or with {@code multiple} boxes. */
public final class Tree extends BuiltInWidget {

    public Tree() {
        super(List.of("tree"), List.of("open"), Trait.OPTIONS, Trait.NESTED, Trait.GROUP, Trait.ASSETS);
    }

    @Override
    public void compile(Field field, Plan plan) {
        // A browser cannot focus a required input in a closed branch, and would block the submit with no message.
        Element input = plan.control(field.isMultiple() ? "checkbox" : "radio").flag("required", false);
        Branches branches = new Branches(
                plan,
                new CheckRows(input, field, plan),
                field.flag("open", false),
                field.isMultiple() && field.isEditable());
        plan.markup("<div class=\"diva-tree\">").slot((state, out) -> {
            StringBuilder markup = new StringBuilder();
            OptionTree root = OptionTree.of(state.options(), plan.optionIds());
            branches.append(root, new HashSet<>(state.texts()), state.isInvalid(), markup);
            out.markup(markup.toString());
        });
        plan.markup("</div>" + (field.isMultiple() ? plan.marker() : Inputs.shown(field, plan)));
    }

    private record Branches(Plan plan, CheckRows rows, boolean open, boolean ticksAll) {

        void append(OptionTree parent, Set<String> texts, boolean invalid, StringBuilder out) {
            out.append("<ul>");
            for (OptionTree node : parent.children) {
                out.append("<li>");
                if (node.option != null) {
                    rows.option(node.option, node.id, texts.contains(node.option.text()), out);
                }
                if (!node.children.isEmpty()) {
                    Element details = plan.html().element("details").flag("data-diva-branch", true);
                    details.flag("open", open || invalid || node.holdsAny(texts));
                    String summary = node.option == null ? node.label : plan.message("tree.within", node.label);
                    details.attr("data-diva-all", ticksAll ? plan.message("tree.all", summary) : null);
                    out.append(details.startTag())
                            .append(plan.html().element("summary").text(summary));
                    append(node, texts, invalid, out);
                    out.append("</details>");
                }
                out.append("</li>");
            }
            out.append("</ul>");
        }
    }

    /**
     * Options arranged by their groups. A group is the value of the parent option, or else a heading; {@code A / B} is
     * the heading B below A.
     */
    private static final class OptionTree {

        private static final int MAX_DEPTH = 50;

        final String label;
        final @Nullable Option option;
        final String id;
        final List<OptionTree> children = new ArrayList<>(0);
        private @Nullable OptionTree parent;

        private OptionTree(String label, @Nullable Option option, String id) {
            this.label = label;
            this.option = option;
            this.id = id;
        }

        /** The root, which stands for no option. A parent may come after its children. */
        static OptionTree of(List<Option> options, UnaryOperator<String> ids) {
            OptionTree root = new OptionTree("", null, "");
            List<OptionTree> nodes = options.stream()
                    .map(option -> new OptionTree(option.label(), option, ids.apply(option.text())))
                    .toList();
            Map<String, OptionTree> byName = new HashMap<>();
            for (int i = 0; i < nodes.size(); i++) {
                byName.putIfAbsent(options.get(i).text(), nodes.get(i));
            }
            for (int i = 0; i < nodes.size(); i++) {
                root.place(nodes.get(i), options.get(i).group(), byName, 0);
            }
            return root;
        }

        private void place(OptionTree node, @Nullable String group, Map<String, OptionTree> byName, int headings) {
            OptionTree above = group == null || headings > MAX_DEPTH ? this : byName.get(group);
            if (above == null) {
                int cut = Objects.requireNonNull(group).lastIndexOf(OptionParser.PATH_SEPARATOR);
                above = new OptionTree(
                        cut < 0 ? group : group.substring(cut + OptionParser.PATH_SEPARATOR.length()), null, "");
                byName.put(group, above);
                place(above, cut < 0 ? null : group.substring(0, cut), byName, headings + 1);
            }
            // Parents from a database may form a cycle. The option then goes to the root, so that it still shows.
            node.parent = above.mayHold(node) ? above : this;
            node.parent.children.add(node);
        }

        private boolean mayHold(OptionTree node) {
            int depth = 0;
            for (OptionTree ancestor = this; ancestor != null; ancestor = ancestor.parent) {
                if (ancestor.equals(node) || ++depth > MAX_DEPTH) {
                    return false;
                }
            }
            return true;
        }

        boolean holdsAny(Set<String> texts) {
            return children.stream()
                    .anyMatch(child ->
                            (child.option != null && texts.contains(child.option.text())) || child.holdsAny(texts));
        }
    }
}

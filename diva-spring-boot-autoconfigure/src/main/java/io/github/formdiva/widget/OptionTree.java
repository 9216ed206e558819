package io.github.formdiva.widget;

import io.github.formdiva.Widget.Option;
import io.github.formdiva.definition.OptionSyntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Options arranged by their groups. A group is the value of the parent option, or else a heading; {@code A / B} is
 * the heading B below A.
 */
final class OptionTree {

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
            int cut = Objects.requireNonNull(group).lastIndexOf(OptionSyntax.PATH_SEPARATOR);
            above = new OptionTree(
                    cut < 0 ? group : group.substring(cut + OptionSyntax.PATH_SEPARATOR.length()), null, "");
            byName.put(group, above);
            place(above, cut < 0 ? null : group.substring(0, cut), byName, headings + 1);
        }
        // Parents from a database may form a cycle, and no option may get lost in one.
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

package io.github.formdiva.widget;

import io.github.formdiva.Widget;
import io.github.formdiva.widget.content.Definitions;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A widget that states its constants in its constructor. The first name is the type, and the others are aliases. */
public abstract class BuiltInWidget implements Widget {

    protected static final String COLUMNS = "columns";

    private final String type;
    private final Set<String> aliases;
    private final String inputType;
    private final Set<String> keys;
    private final Set<Trait> traits;
    private final boolean hasOptions;

    protected BuiltInWidget(List<String> names, List<String> keys, Trait... traits) {
        this(names, "text", keys, traits);
    }

    protected BuiltInWidget(List<String> names, String inputType, List<String> keys, Trait... traits) {
        this.type = names.get(0);
        this.aliases = Set.copyOf(names.subList(1, names.size()));
        this.inputType = inputType;
        this.keys = Set.copyOf(keys);
        this.traits = Set.of(traits);
        this.hasOptions = this.traits.contains(Trait.OPTIONS);
    }

    @Override
    public final String type() {
        return type;
    }

    @Override
    public final Set<String> aliases() {
        return aliases;
    }

    @Override
    public final String inputType() {
        return inputType;
    }

    @Override
    public final Set<String> keys() {
        return keys;
    }

    @Override
    public final Set<Trait> traits() {
        return traits;
    }

    /** The stylesheet lays out {@code columns}. */
    @Override
    public final boolean usesAssets(Field field) {
        return traits.contains(Trait.ASSETS) || (keys.contains(COLUMNS) && field.get(COLUMNS) != null);
    }

    @Override
    public @Nullable List<String> read(Field field, Post post) {
        return hasOptions ? Inputs.markedValues(post) : post.values();
    }

    /** Wraps the content in a grid of the stylesheet, if the field asks for several columns. */
    protected static void inColumns(Field field, Plan plan, Runnable content) {
        int columns = Definitions.between(field, COLUMNS, 1, 6, 1);
        plan.markup(columns == 1 ? "" : "<div class=\"diva-grid diva-grid-" + columns + "\">");
        content.run();
        plan.markup(columns == 1 ? "" : "</div>");
    }
}

package io.github.formdiva.widget;

import java.util.Set;

/** A select that always takes several options. */
final class ScrollingList extends Select {

    @Override
    public String type() {
        return "scrollingList";
    }

    @Override
    public Set<String> aliases() {
        return Set.of();
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.OPTIONS, Trait.MULTIPLE);
    }
}

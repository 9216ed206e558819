package io.github.formdiva.widget;

import io.github.formdiva.Theme;
import io.github.formdiva.Widget;
import io.github.formdiva.definition.Key;
import org.jspecify.annotations.Nullable;

/** The plan that Diva's own widgets get. */
public interface ThemedPlan extends Widget.Plan {

    Theme theme();

    /** A rule as it stands on the field's control. */
    @Nullable
    String attribute(Key rule);
}

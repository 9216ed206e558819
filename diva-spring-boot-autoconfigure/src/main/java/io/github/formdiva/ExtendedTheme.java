package io.github.formdiva;

import io.github.formdiva.theme.Themes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A theme that is another one, except for the methods that a subclass overrides. */
public abstract class ExtendedTheme implements Theme {

    private final String name;
    private final Theme base;

    /**
     * Extends a built-in theme, such as {@code bootstrap5}.
     *
     * @throws io.github.formdiva.error.UsageException if there is none of that name
     */
    protected ExtendedTheme(String name, String builtIn) {
        this.name = name;
        this.base = Themes.named(builtIn);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public @Nullable String classes(Part part) {
        return base.classes(part);
    }

    @Override
    public String layout() {
        return base.layout();
    }

    @Override
    public @Nullable String controlClasses(String type) {
        return base.controlClasses(type);
    }

    @Override
    public List<String> stylesheets() {
        return base.stylesheets();
    }

    @Override
    public String field(FieldParts field) {
        return base.field(field);
    }

    @Override
    public String choice(ChoiceParts choice) {
        return base.choice(choice);
    }

    @Override
    public String summary(SummaryParts summary) {
        return base.summary(summary);
    }
}

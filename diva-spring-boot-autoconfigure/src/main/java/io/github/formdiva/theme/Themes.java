package io.github.formdiva.theme;

import io.github.formdiva.Theme;
import io.github.formdiva.error.UsageException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The themes that Diva ships. */
public final class Themes {

    private static final List<String> NAMES =
            List.of("plain", "bootstrap5", "diva", "bootstrap5-horizontal", "daisyui");

    private static final Set<Class<?>> CLASSES = builtIn().map(Theme::getClass).collect(Collectors.toSet());

    private Themes() {}

    public static Stream<Theme> builtIn() {
        return NAMES.stream().map(Themes::named);
    }

    public static boolean isBuiltIn(Theme theme) {
        return CLASSES.contains(theme.getClass());
    }

    public static Theme named(String name) {
        return switch (name) {
            case "plain" -> new PlainTheme();
            case "bootstrap5" -> new BootstrapTheme();
            case "diva" -> new DivaTheme();
            case "bootstrap5-horizontal" -> new HorizontalTheme();
            case "daisyui" -> new DaisyUiTheme();
            default ->
                throw new UsageException(
                        "theme.unknown",
                        "There is no built-in theme [_1]. Write one of: [_2].",
                        name,
                        String.join(", ", NAMES));
        };
    }
}

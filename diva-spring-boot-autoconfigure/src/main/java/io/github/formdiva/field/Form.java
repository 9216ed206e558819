package io.github.formdiva.field;

import io.github.formdiva.Theme;
import io.github.formdiva.definition.DeclaredForm;
import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Keys;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.definition.Node;
import io.github.formdiva.definition.Nodes;
import io.github.formdiva.definition.Place;
import io.github.formdiva.definition.Words;
import io.github.formdiva.error.FormAccessException;
import io.github.formdiva.error.UsageException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A checked form, with its model, its theme and the application's defaults applied. */
public record Form(
        DeclaredForm declared,
        Setup setup,
        FieldSet fields,
        Theme theme,
        List<String> layout,
        @Nullable Class<?> model,
        String labelClass,
        String inputClass,
        String idBase,
        boolean isGet,
        boolean keepsPlaceholders,
        boolean isClosed,
        @Nullable List<String> access) {

    private static final List<String> PARTS = List.of("{label}", "{comment}", "{errors}", "{control}");
    private static final Pattern PART_EDGE = Pattern.compile("(?=\\{[a-z]+})|(?<=\\{[a-z]{1,8}})");
    private static final String DEFAULT_ID_BASE = "formdiva_";

    public static Form resolve(DeclaredForm declared, Setup setup, Mistakes mistakes) {
        Mistakes.Reporter report = mistakes.in(declared.name());
        Keys keys = declared.keys().withFallbacks(setup.defaults(), declared.place());
        Class<?> model = model(keys, setup, report);
        String idBase = Objects.requireNonNullElse(keys.text(Key.ID_BASE), DEFAULT_ID_BASE);
        String method =
                Objects.requireNonNullElse(keys.text(Key.METHOD), "post").toLowerCase(Locale.ROOT);
        if (!method.equals("get") && !method.equals("post")) {
            report.add(
                    keys.place(Key.METHOD, declared.place()),
                    "Unknown method '" + keys.text(Key.METHOD) + "'.",
                    "Write get or post.");
        }
        FieldSet fields = new FieldSetResolver(setup, keys, idBase, report).resolve(declared.fields(), model, "");
        Theme theme = theme(keys, declared.place(), setup, report);
        return new Form(
                declared,
                setup,
                fields,
                theme,
                layout(theme, keys.place(Key.THEME, declared.place()), report),
                model,
                Objects.requireNonNullElse(keys.text(Key.LABEL_CLASS), ""),
                Objects.requireNonNullElse(keys.text(Key.INPUT_CLASS), ""),
                idBase,
                method.equals("get"),
                keys.flag(Key.KEEP_PLACEHOLDERS, false),
                keys.flag(Key.CLOSED, false),
                keys.access());
    }

    private static @Nullable Class<?> model(Keys keys, Setup setup, Mistakes.Reporter report) {
        Node node = keys.node(Key.MODEL);
        if (node == null) {
            return null;
        }
        String name = Objects.requireNonNull(Nodes.text(node)).strip();
        Class<?> model = findModel(name, setup.classLoader());
        if (model == null) {
            report.add(
                    node.place(),
                    "The model class '" + name + "' was not found.",
                    "Write its full name, such as com.acme.Customer.");
        }
        return model;
    }

    /** A class may be nested at any depth and still be written with dots. Null when there is none. */
    public static @Nullable Class<?> findModel(String name, @Nullable ClassLoader classLoader) {
        String binary = name;
        while (true) {
            try {
                return Class.forName(binary, false, classLoader);
            } catch (ClassNotFoundException | LinkageError e) {
                int dot = binary.lastIndexOf('.');
                if (dot < 0 || binary.chars().filter(c -> c == '$').count() > 4) {
                    return null;
                }
                binary = binary.substring(0, dot) + "$" + binary.substring(dot + 1);
            }
        }
    }

    private static Theme theme(Keys keys, Place place, Setup setup, Mistakes.Reporter report) {
        String name = Objects.requireNonNullElse(keys.text(Key.THEME), "plain");
        Theme theme = setup.themes().get(Words.normal(name));
        if (theme != null) {
            return theme;
        }
        List<String> known = setup.themes().values().stream().map(Theme::name).toList();
        String problem = "Unknown theme '" + name + "'.";
        if (Words.isSlipOf(name, known)) {
            report.add(keys.place(Key.THEME, place), problem, Words.suggest(name, known));
        } else {
            report.missing(keys.place(Key.THEME, place), problem, Words.suggest(name, known) + setup.hintForLoneForm());
        }
        return Objects.requireNonNull(setup.themes().get("plain"));
    }

    /** The theme's layout, cut so that each of its placeholders stands alone. */
    private static List<String> layout(Theme theme, Place place, Mistakes.Reporter report) {
        List<String> layout = List.of(PART_EDGE.split(theme.layout()));
        PARTS.stream()
                .filter(part -> Collections.frequency(layout, part) != 1)
                .forEach(part -> report.add(
                        place,
                        "The layout of the theme '" + theme.name() + "' does not hold " + part + " once.",
                        "Mend its layout() method."));
        return layout;
    }

    /** Whether {@code label_class} or {@code input_class} is given, even as the empty text. */
    public boolean replacesTheme(Key classes) {
        return declared.keys().has(classes) || setup.defaults().containsKey(classes);
    }

    public UsageException unknownField(String field) {
        String fix = Words.suggest(field, fields.byName().keySet());
        return new UsageException(
                "field.unknown", "The form [_1] has no field [_2]. " + fix.replace("[_", "[ _"), name(), field);
    }

    public String name() {
        return declared.name();
    }

    /** Refuses a closed form, and a user whom {@code access} does not list. */
    public void admit(Visit visit) {
        if (isClosed) {
            throw new FormAccessException("form.closed", "The form [_1] is closed", name());
        } else if (!visit.admits(access)) {
            throw new FormAccessException("form.denied", "The form [_1] is not open to this user", name());
        }
    }
}

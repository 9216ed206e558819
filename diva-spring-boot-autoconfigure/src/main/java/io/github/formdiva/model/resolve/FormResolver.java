package io.github.formdiva.model.resolve;

import io.github.formdiva.Theme;
import io.github.formdiva.definition.DeclaredForm;
import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Keys;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.definition.Node;
import io.github.formdiva.definition.Nodes;
import io.github.formdiva.definition.Place;
import io.github.formdiva.definition.Spelling;
import io.github.formdiva.model.FieldSet;
import io.github.formdiva.model.Form;
import io.github.formdiva.model.FormEnvironment;
import io.github.formdiva.model.Steps;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Joins a declared form with its model, its theme and the application's defaults. */
public final class FormResolver {

    private static final List<String> PARTS = List.of("{label}", "{comment}", "{errors}", "{control}");
    private static final String DEFAULT_ID_BASE = "formdiva_";

    private FormResolver() {}

    public static Form resolve(DeclaredForm declared, FormEnvironment environment, Mistakes mistakes) {
        Mistakes.Reporter report = mistakes.in(declared.name());
        Keys keys = declared.keys().withFallbacks(environment.defaults(), declared.place());
        Class<?> model = model(keys, environment, report);
        String idBase = Objects.requireNonNullElse(keys.text(Key.ID_BASE), DEFAULT_ID_BASE);
        String method =
                Objects.requireNonNullElse(keys.text(Key.METHOD), "post").toLowerCase(Locale.ROOT);
        if (!method.equals("get") && !method.equals("post")) {
            Place place = keys.place(Key.METHOD, declared.place());
            report.add(place, "Unknown method '" + keys.text(Key.METHOD) + "'.", "Write get or post.");
        }
        FieldSet fields = new FieldSetResolver(environment, keys, idBase, report).resolve(declared.fields(), model);
        Steps steps = new StepResolver(declared, keys, fields, report).resolve();
        boolean isOnce = steps != null || keys.flag(Key.ONCE, false);
        if (isOnce && method.equals("get")) {
            String problem = "A form with '" + (steps != null ? "steps" : "once") + "' must be posted.";
            report.add(keys.place(Key.METHOD, declared.place()), problem, "Remove 'method: get'.");
        }
        Place themePlace = keys.place(Key.THEME, declared.place());
        Theme theme = theme(keys, themePlace, environment, report);
        checkLayout(theme, themePlace, report);
        return new Form(
                declared,
                environment,
                fields,
                steps,
                theme,
                model,
                Objects.requireNonNullElse(keys.text(Key.LABEL_CLASS), ""),
                Objects.requireNonNullElse(keys.text(Key.INPUT_CLASS), ""),
                idBase,
                method.equals("get"),
                isOnce,
                fields.deep().anyMatch(field -> field.kind().appearance().needsMultipart()),
                fields.deep().anyMatch(field -> field.keys().hasAny(Key.REQUIRED_WHEN, Key.MUST, Key.UNIQUE)),
                keys.flag(Key.KEEP_PLACEHOLDERS, false),
                keys.flag(Key.CLOSED, false),
                keys.access());
    }

    private static @Nullable Class<?> model(Keys keys, FormEnvironment environment, Mistakes.Reporter report) {
        Node node = keys.node(Key.MODEL);
        if (node == null) {
            return null;
        }
        String name = Objects.requireNonNull(Nodes.text(node)).strip();
        Class<?> model = findModel(name, environment.classLoader());
        if (model == null) {
            String problem = "The model class '" + name + "' was not found.";
            report.add(node.place(), problem, "Write its full name, such as com.acme.Customer.");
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

    private static Theme theme(Keys keys, Place place, FormEnvironment environment, Mistakes.Reporter report) {
        String name = Objects.requireNonNullElse(keys.text(Key.THEME), "plain");
        Theme theme = environment.themes().get(Spelling.normalize(name));
        if (theme != null) {
            return theme;
        }
        List<String> known =
                environment.themes().values().stream().map(Theme::name).toList();
        String problem = "Unknown theme '" + name + "'.";
        if (Spelling.isTypoOf(name, known)) {
            report.add(place, problem, Spelling.suggest(name, known));
        } else {
            report.missing(place, problem, Spelling.suggest(name, known) + environment.standaloneHint());
        }
        return Objects.requireNonNull(environment.themes().get("plain"));
    }

    private static void checkLayout(Theme theme, Place place, Mistakes.Reporter report) {
        for (String part : PARTS) {
            if (StringUtils.countOccurrencesOf(theme.layout(), part) != 1) {
                String problem = "The layout of the theme '" + theme.name() + "' does not hold " + part + " once.";
                report.add(place, problem, "Mend its layout() method.");
            }
        }
    }
}

package io.github.formdiva.autoconfigure;

import io.github.formdiva.Theme;
import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Spelling;
import io.github.formdiva.error.DefinitionException;
import io.github.formdiva.error.Mistake;
import io.github.formdiva.error.UsageException;
import io.github.formdiva.html.Html;
import io.github.formdiva.theme.Themes;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.StringUtils;

/**
 * Diva's settings. {@code diva.forms} is not among them, as Boot's binder would change its keys and values.
 *
 * @param locations Folders, files and patterns that hold form files. By default, every YAML file below diva/ on the
 *     classpath.
 * @param theme Theme of the forms that name none: plain, diva, bootstrap5, bootstrap5-horizontal, daisyui or the name
 *     of a Theme bean. By default, the only Theme bean, or else plain.
 * @param contentType Content type of pages with a form: text/html or application/xhtml+xml.
 * @param negotiateContentType Whether the Accept header chooses between HTML and XHTML.
 * @param labelClass Classes of the labels in forms that have no label_class. By default, the theme's.
 * @param inputClass Classes of the controls in forms that have no input_class. By default, the theme's.
 * @param idBase Start of every generated id in forms that have no id_base.
 * @param languages Languages that forms are shown in. A request for another gets spring.web.locale, or else English. By
 *     default, any language. Diva's own messages in other languages than en, de, es and fr are used only if listed.
 * @param labelKeys Message keys for labels, tried after Diva's own, such as {field} or label.{form}.{field}.
 */
@ConfigurationProperties("diva")
record DivaProperties(
        @Nullable List<String> locations,
        @Nullable String theme,
        @DefaultValue("text/html") String contentType,
        boolean negotiateContentType,
        @Nullable String labelClass,
        @Nullable String inputClass,
        @Nullable String idBase,
        @DefaultValue List<Locale> languages,
        @DefaultValue List<String> labelKeys) {

    List<String> checkedLabelKeys() {
        for (String pattern : labelKeys) {
            if (!pattern.contains("{field}")
                    || pattern.replace("{field}", "").replace("{form}", "").contains("{")) {
                throw mistake(
                        "diva.label-keys",
                        "The pattern '" + pattern + "' lacks {field}, or has an unknown placeholder.",
                        "Write it as in \"label.{form}.{field}\", with the quotes.");
            }
        }
        return labelKeys;
    }

    Html html() {
        try {
            return Html.of(contentType);
        } catch (UsageException e) {
            throw mistake(
                    "diva.content-type",
                    "Unknown content type '" + contentType + "'.",
                    "Write text/html or application/xhtml+xml.");
        }
    }

    /** Checked here, or a wrong name would be reported once per form, at a line that does not contain it. */
    void checkTheme(List<Theme> themeBeans) {
        List<String> known = Stream.concat(Themes.builtIn(), themeBeans.stream())
                .map(Theme::name)
                .toList();
        if (StringUtils.hasText(theme)
                && known.stream().map(Spelling::normalize).noneMatch(Spelling.normalize(theme)::equals)) {
            throw mistake("diva.theme", "Unknown theme '" + theme + "'.", Spelling.suggest(theme, known));
        }
    }

    static DefinitionException mistake(String setting, String problem, String fix) {
        return new DefinitionException(List.of(new Mistake(setting, 0, null, null, problem, fix)));
    }

    /** The application-wide defaults for keys that a form leaves out. */
    Map<Key, String> defaults(List<Theme> themeBeans) {
        Map<Key, String> defaults = new EnumMap<>(Key.class);
        BiConsumer<Key, @Nullable String> set = (key, value) -> {
            if (StringUtils.hasText(value)) {
                defaults.put(key, value);
            }
        };
        set.accept(Key.THEME, themeBeans.size() == 1 ? themeBeans.get(0).name() : null);
        set.accept(Key.THEME, theme);
        set.accept(Key.LABEL_CLASS, labelClass);
        set.accept(Key.INPUT_CLASS, inputClass);
        // An empty id base is valid: each id is then the field's name.
        if (idBase != null) {
            defaults.put(Key.ID_BASE, idBase);
        }
        return defaults;
    }
}

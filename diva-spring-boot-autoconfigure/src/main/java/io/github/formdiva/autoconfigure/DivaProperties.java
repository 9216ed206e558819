package io.github.formdiva.autoconfigure;

import io.github.formdiva.Theme;
import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Words;
import io.github.formdiva.error.DefinitionException;
import io.github.formdiva.error.Mistake;
import io.github.formdiva.error.UsageException;
import io.github.formdiva.html.Html;
import io.github.formdiva.render.Themes;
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
 * @param theme Theme of the forms that name none: plain, bootstrap5 or the name of a Theme bean. By default, the only
 *     Theme bean, or else plain.
 * @param contentType Content type of pages with a form: text/html or application/xhtml+xml.
 * @param negotiateContentType Whether the Accept header chooses between HTML and XHTML.
 * @param labelClass Classes of the labels in forms that have no label_class. By default, the theme's.
 * @param inputClass Classes of the controls in forms that have no input_class. By default, the theme's.
 * @param idBase Start of every generated id in forms that have no id_base.
 * @param languages Languages that forms are shown in. A request for another gets spring.web.locale, or else English. By
 *     default, any language.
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
        @DefaultValue List<Locale> languages) {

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

    /** Left to the forms, a wrong name would be reported for each of them, at a line that does not hold it. */
    void checkTheme(List<Theme> ownThemes) {
        List<String> known = Stream.concat(Themes.BUILT_IN.stream(), ownThemes.stream())
                .map(Theme::name)
                .toList();
        if (StringUtils.hasText(theme) && known.stream().map(Words::normal).noneMatch(Words.normal(theme)::equals)) {
            throw mistake("diva.theme", "Unknown theme '" + theme + "'.", Words.suggest(theme, known));
        }
    }

    private static DefinitionException mistake(String setting, String problem, String fix) {
        return new DefinitionException(List.of(new Mistake(setting, 0, null, null, problem, fix)));
    }

    /** The settings that stand in for keys that a form leaves out. */
    Map<Key, String> defaults(List<Theme> ownThemes) {
        Map<Key, String> defaults = new EnumMap<>(Key.class);
        BiConsumer<Key, @Nullable String> set = (key, value) -> {
            if (StringUtils.hasText(value)) {
                defaults.put(key, value);
            }
        };
        set.accept(Key.THEME, ownThemes.size() == 1 ? ownThemes.get(0).name() : null);
        set.accept(Key.THEME, theme);
        set.accept(Key.LABEL_CLASS, labelClass);
        set.accept(Key.INPUT_CLASS, inputClass);
        // The empty text is a base too: each id is then the field's name.
        if (idBase != null) {
            defaults.put(Key.ID_BASE, idBase);
        }
        return defaults;
    }
}

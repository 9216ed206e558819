package io.github.formdiva.form;

import io.github.formdiva.ChoiceSource;
import io.github.formdiva.Theme;
import io.github.formdiva.Widget;
import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Words;
import io.github.formdiva.field.Messages;
import io.github.formdiva.field.Setup;
import io.github.formdiva.html.Html;
import io.github.formdiva.render.Themes;
import io.github.formdiva.value.Beans;
import io.github.formdiva.value.Constraints;
import io.github.formdiva.value.Persistence;
import io.github.formdiva.value.WireFormat;
import io.github.formdiva.value.WireParser;
import io.github.formdiva.widget.BuiltIns;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.support.DefaultConversionService;

/**
 * What an application brings to its forms, as it comes from its beans and settings.
 *
 * @param widgets the application's own, which win over built-in ones of the same name; and so do its themes
 */
public record Parts(
        Html html,
        Map<Key, String> defaults,
        List<Widget> widgets,
        List<Theme> themes,
        Map<String, Supplier<ChoiceSource>> choiceSources,
        Persistence persistence,
        Constraints constraints,
        Supplier<ConversionService> conversions,
        Messages messages,
        @Nullable ClassLoader classLoader) {

    /** For forms used without an application. It is made anew each time, since it comes to hold users' classes. */
    static Setup alone(@Nullable ClassLoader classLoader) {
        return new Parts(
                        Html.HTML,
                        Map.of(),
                        List.of(),
                        List.of(),
                        Map.of(),
                        Persistence.NONE,
                        Constraints.NONE,
                        DefaultConversionService::getSharedInstance,
                        Messages.builtIn(),
                        classLoader)
                .setup(false);
    }

    Setup setup(boolean isApplication) {
        Map<String, Widget> byType = new LinkedHashMap<>();
        Stream.concat(BuiltIns.all().stream(), widgets.stream()).forEach(widget -> {
            byType.put(Words.normal(widget.type()), widget);
            widget.aliases().forEach(alias -> byType.put(Words.normal(alias), widget));
        });
        Map<String, Theme> byName = new LinkedHashMap<>();
        Stream.concat(Themes.BUILT_IN.stream(), themes.stream())
                .forEach(theme -> byName.put(Words.normal(theme.name()), theme));
        return new Setup(
                byType,
                byName,
                defaults,
                html,
                choiceSources,
                new Beans(persistence, constraints),
                new WireFormat(persistence, conversions),
                new WireParser(persistence, conversions),
                messages,
                classLoader,
                isApplication);
    }
}

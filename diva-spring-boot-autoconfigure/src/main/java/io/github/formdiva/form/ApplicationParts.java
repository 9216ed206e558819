package io.github.formdiva.form;

import io.github.formdiva.ChoiceSource;
import io.github.formdiva.Theme;
import io.github.formdiva.Widget;
import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Spelling;
import io.github.formdiva.html.Html;
import io.github.formdiva.i18n.Messages;
import io.github.formdiva.model.FormEnvironment;
import io.github.formdiva.theme.Themes;
import io.github.formdiva.value.WireFormat;
import io.github.formdiva.value.WireParser;
import io.github.formdiva.value.bean.BeanIntrospector;
import io.github.formdiva.value.bean.BeanValidation;
import io.github.formdiva.value.bean.Persistence;
import io.github.formdiva.widget.BuiltIns;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.util.ClassUtils;

/**
 * What an application brings to its forms, as it comes from its beans and settings.
 *
 * @param widgets the application's own, which win over built-in ones of the same name; and so do its themes
 */
public record ApplicationParts(
        Html html,
        Map<Key, String> defaults,
        List<Widget> widgets,
        List<Theme> themes,
        Map<String, Supplier<ChoiceSource>> choiceSources,
        Persistence persistence,
        BeanValidation constraints,
        Supplier<ConversionService> conversions,
        Messages messages,
        @Nullable ClassLoader classLoader,
        Supplier<Clock> clock) {

    /** For forms used without an application. It is made anew each time, since it comes to hold users' classes. */
    static FormEnvironment alone() {
        return new ApplicationParts(
                        Html.HTML,
                        Map.of(),
                        List.of(),
                        List.of(),
                        Map.of(),
                        Persistence.NONE,
                        BeanValidation.NONE,
                        DefaultConversionService::getSharedInstance,
                        Messages.builtIn(),
                        ClassUtils.getDefaultClassLoader(),
                        Clock::systemUTC)
                .environment(false);
    }

    FormEnvironment environment(boolean isApplication) {
        Map<String, Widget> byType = new LinkedHashMap<>();
        Stream.concat(BuiltIns.all().stream(), widgets.stream()).forEach(widget -> {
            byType.put(Spelling.normalize(widget.type()), widget);
            widget.aliases().forEach(alias -> byType.put(Spelling.normalize(alias), widget));
        });
        Map<String, Theme> byName = new LinkedHashMap<>();
        Stream.concat(Themes.builtIn(), themes.stream())
                .forEach(theme -> byName.put(Spelling.normalize(theme.name()), theme));
        return new FormEnvironment(
                byType,
                byName,
                defaults,
                html,
                choiceSources,
                new BeanIntrospector(persistence, constraints),
                new WireFormat(persistence, conversions),
                new WireParser(persistence, conversions),
                messages,
                clock,
                classLoader,
                isApplication,
                false);
    }
}

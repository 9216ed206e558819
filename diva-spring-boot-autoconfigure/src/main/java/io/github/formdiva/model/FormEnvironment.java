package io.github.formdiva.model;

import io.github.formdiva.ChoiceSource;
import io.github.formdiva.Theme;
import io.github.formdiva.Widget;
import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Spelling;
import io.github.formdiva.html.Html;
import io.github.formdiva.i18n.Messages;
import io.github.formdiva.value.WireFormat;
import io.github.formdiva.value.WireParser;
import io.github.formdiva.value.bean.BeanIntrospector;
import io.github.formdiva.value.bean.Persistence;
import java.time.Clock;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The widgets, themes, settings and converters that forms are resolved with: the application's and Diva's own.
 *
 * @param widgets by the normal spelling of each type and alias
 * @param themes by the normal spelling of their names
 * @param defaults the settings that stand in for keys that a form leaves out
 * @param choiceSources by bean name; each is fetched when it is first used, so that it may itself inject forms
 * @param isApplication false for a form that is built or loaded in Java and has not reached an application yet
 * @param readsSchema whether the database may be asked for its columns, which it is not at startup
 */
public record FormEnvironment(
        Map<String, Widget> widgets,
        Map<String, Theme> themes,
        Map<Key, String> defaults,
        Html html,
        Map<String, Supplier<ChoiceSource>> choiceSources,
        BeanIntrospector beans,
        WireFormat format,
        WireParser parser,
        Messages messages,
        Supplier<Clock> clock,
        @Nullable ClassLoader classLoader,
        boolean isApplication,
        boolean readsSchema) {

    public FormEnvironment withSchema() {
        return new FormEnvironment(
                widgets,
                themes,
                defaults,
                html,
                choiceSources,
                beans,
                format,
                parser,
                messages,
                clock,
                classLoader,
                isApplication,
                true);
    }

    public @Nullable Widget widget(String type) {
        Widget widget = widgets.get(type);
        return widget != null ? widget : widgets.get(Spelling.normalize(type));
    }

    public Persistence persistence() {
        return beans.persistence();
    }

    /** The end of a fix, for something that only a form in an application has. */
    public String standaloneHint() {
        return isApplication
                ? ""
                : " A form gets the application's beans when it is a bean itself or goes through FormHelper.";
    }
}

package io.github.formdiva.field;

import io.github.formdiva.ChoiceSource;
import io.github.formdiva.Theme;
import io.github.formdiva.Widget;
import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Words;
import io.github.formdiva.html.Html;
import io.github.formdiva.value.Beans;
import io.github.formdiva.value.Persistence;
import io.github.formdiva.value.WireFormat;
import io.github.formdiva.value.WireParser;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An application's parts joined with Diva's own, ready for forms to use.
 *
 * @param widgets by the normal spelling of each type and alias
 * @param themes by the normal spelling of their names
 * @param defaults the settings that stand in for keys that a form leaves out
 * @param choiceSources by bean name; each is fetched when it is first used, so that it may itself inject forms
 * @param isApplication false for a form that is built or loaded in Java and has not reached an application yet
 */
public record Setup(
        Map<String, Widget> widgets,
        Map<String, Theme> themes,
        Map<Key, String> defaults,
        Html html,
        Map<String, Supplier<ChoiceSource>> choiceSources,
        Beans beans,
        WireFormat format,
        WireParser parser,
        Messages messages,
        @Nullable ClassLoader classLoader,
        boolean isApplication) {

    public @Nullable Widget widget(String type) {
        Widget widget = widgets.get(type);
        return widget != null ? widget : widgets.get(Words.normal(type));
    }

    public Persistence persistence() {
        return beans.persistence();
    }

    /** The end of a fix, for something that a form used alone cannot have. */
    String hintForLoneForm() {
        return isApplication
                ? ""
                : " A form gets the application's beans when it is a bean itself or goes through FormHelper.";
    }
}

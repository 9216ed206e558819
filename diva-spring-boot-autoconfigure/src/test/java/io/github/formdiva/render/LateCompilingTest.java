package io.github.formdiva.render;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.FormDiva;
import io.github.formdiva.Widget;
import io.github.formdiva.definition.Key;
import io.github.formdiva.error.DefinitionException;
import io.github.formdiva.support.Definitions;
import io.github.formdiva.widget.BuiltIns;
import io.github.formdiva.widget.StandardControl;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Startup does not compile a standard control, so nothing that it lets through may fail when the form is shown. */
class LateCompilingTest {

    private static final List<String> VALUES = List.of("'<a b=\"'", "7", "[a, b]");

    static Stream<String> types() {
        return BuiltIns.all().stream()
                .filter(StandardControl.class::isInstance)
                .map(Widget::type)
                .distinct();
    }

    @ParameterizedTest
    @MethodSource("types")
    void whatStartupAcceptsCanBeShown(String type) {
        int accepted = 0;
        for (Key key : Key.values()) {
            for (String value :
                    Key.find(key.word(), Key.In.FIELD) == null || key == Key.NAME ? List.<String>of() : VALUES) {
                FormDiva form;
                try {
                    form = Definitions.form("fields: [{name: f, type: %s, %s: %s}]".formatted(type, key.word(), value));
                } catch (DefinitionException refused) {
                    continue;
                }
                // A form on its own keeps what an application could mend for its first use.
                if (key != Key.CHOICES && key != Key.ACCESS) {
                    assertThat(form.generate().html()).as("%s: %s", key, value).contains("<");
                    accepted++;
                }
            }
        }
        assertThat(accepted).isGreaterThan(40);
    }
}

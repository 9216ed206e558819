package io.github.formdiva.sample.habits;

import io.github.formdiva.sample.browser.Engine;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("slow")
@ParameterizedClass
@EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "CHROMIUM")
class OtherBrowsersTest extends HabitsTest {

    private final Engine engine;

    OtherBrowsersTest(Engine engine) {
        this.engine = engine;
    }

    @AfterParameterizedClassInvocation
    static void quit(Engine engine) {
        engine.quit();
    }

    @Override
    Engine engine() {
        return engine;
    }
}

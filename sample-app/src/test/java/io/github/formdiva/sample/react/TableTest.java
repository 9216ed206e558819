package io.github.formdiva.sample.react;

import static io.github.formdiva.sample.browser.User.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.sample.browser.User;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;

/** Rows with {@code layout: table}. */
class TableTest extends FixtureTest {

    private static final String COUNTS = "[name$=count]";

    @BeforeEach
    void storeThreeLines() {
        pages.stored = () -> {
            List<Map<String, Object>> lines = new ArrayList<>();
            for (int i = 1; i <= 3; i++) {
                lines.add(new HashMap<>(Map.of("ticket", "1" + i, "count", i)));
            }
            return new HashMap<>(Map.of("lines", lines));
        };
    }

    private Rectangle placeOf(String action) {
        return browser.find("[value='" + action + " lines']").getRect();
    }

    @ParameterizedTest
    @EnumSource(names = {"KEYBOARD", "MOUSE_WITHOUT_SCRIPT"})
    @Tag("slow")
    void aChoiceStaysWithItsLine(User.Way way) {
        open(way, "table");
        user.search("lines[2].ticket", "99999");
        user.pick("lines[2].ticket", "99999", "Demo ticket 99999");

        user.act("up:2 lines");
        awaitValues(COUNTS, "1", "3", "2");
        user.act("remove:0 lines");
        awaitValues(COUNTS, "3", "2");
        user.search("lines[1].ticket", "88888");
        user.pick("lines[1].ticket", "88888", "Demo ticket 88888");
        user.act("add lines");
        awaitValues(COUNTS, "3", "2", "");
        user.search("lines[2].ticket", "77777");
        user.pick("lines[2].ticket", "77777", "Demo ticket 77777");

        assertThat((List<?>) save().get("lines")).extracting("ticket").containsExactly("99999", "88888", "77777");
    }

    @Test
    void controlsAndButtonsKeepTheirColumns() {
        open("table");
        user.type("lines[0].count", "0" + Keys.TAB);
        user.type("lines[1].count", "9");
        eventually(() -> browser.find("[aria-invalid]"));

        assertThat(browser.texts("thead th")).containsExactly("Ticket*", "Count\nAt least one", "Why");
        assertThat(browser.field("lines[1].why").getAccessibleName()).isEqualTo("Why");
        Rectangle invalid = browser.field("lines[0].count").getRect();
        assertThat(invalid.getX())
                .isEqualTo(browser.field("lines[1].count").getRect().getX());
        assertThat(invalid.getY())
                .isEqualTo(browser.field("_lines[0].ticket-query").getRect().getY());
        assertThat(placeOf("down:0").getX()).isEqualTo(placeOf("down:1").getX());
        assertThat(placeOf("up:2").getX()).isEqualTo(placeOf("up:1").getX());
        assertThat(placeOf("remove:0").getX())
                .isEqualTo(placeOf("remove:2").getX())
                .isGreaterThan(placeOf("down:0").getX() + placeOf("down:0").getWidth() + 8);
        assertSound();
    }

    @Test
    void itStacksOnAPhone() {
        browser.width(320);
        open("table");

        assertThat(browser.find("thead").isDisplayed()).isFalse();
        assertThat(browser.find("label[for$='[0].count']").getRect().getWidth()).isGreaterThan(20);
        assertThat(browser.field("lines[0].count").getRect().getY())
                .isGreaterThan(browser.field("_lines[0].ticket-query").getRect().getY());
        assertThat(script("return document.documentElement.scrollWidth")).isEqualTo(320L);
        assertSound();
    }
}

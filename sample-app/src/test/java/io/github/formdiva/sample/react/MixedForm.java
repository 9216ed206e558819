package io.github.formdiva.sample.react;

import io.github.formdiva.sample.browser.User;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.Keys;

/** Uses each reacting part of the form {@code mixed} once, with the script. */
record MixedForm(FixtureTest page, String prefix) {

    static final Map<String, Object> FILLED = Map.of(
            "email", "a@example.com",
            "country", "FR",
            "city", "Lyon",
            "region", "Rhône & <Co>",
            "ticket", "99999",
            "guests", List.of(Map.of("name", "Zoë")),
            "tags", List.of("one", "two"));

    void fill() {
        User user = page.user;
        user.type(prefix + "email", "half" + Keys.TAB);
        page.awaitValues("[aria-invalid]", "half");
        user.type(prefix + "email", "a@example.com" + Keys.TAB);
        page.awaitValues("[aria-invalid]");
        user.choose(prefix + "country", "France");
        page.awaitValues("[name='" + prefix + "city'] option", "", "Lyon", "Paris");
        user.choose(prefix + "city", "Lyon");
        user.type(prefix + "region", "Rhône & <Co>");
        user.search(prefix + "ticket", "99999");
        user.pick(prefix + "ticket", "99999", "Demo ticket 99999");
        user.act("add " + prefix + "guests");
        page.awaitFocusOn(prefix + "guests[0].name");
        user.keys("Zoë");
        user.type(prefix + "tags", "one");
        user.act("add " + prefix + "tags");
        user.keys("two");
    }
}

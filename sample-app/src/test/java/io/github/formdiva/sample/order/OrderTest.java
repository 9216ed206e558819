package io.github.formdiva.sample.order;

import static io.github.formdiva.sample.browser.User.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.sample.browser.Browser;
import io.github.formdiva.sample.browser.BrowserTest;
import io.github.formdiva.sample.browser.User;
import jakarta.persistence.EntityManagerFactory;
import java.util.List;
import org.hibernate.SessionFactory;
import org.hibernate.stat.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.springframework.beans.factory.annotation.Autowired;

class OrderTest extends BrowserTest {

    @Autowired
    private EntityManagerFactory entities;

    @ParameterizedTest
    @EnumSource(names = {"MOUSE", "KEYBOARD_WITHOUT_SCRIPT"})
    void createsAnOrderAndChangesItsLinesInPlace(User.Way way) {
        User user = new User(browser, way);
        String reference = user.hasScript() ? "JS-1" : "NO-1";
        browser.open("/orders/new");
        user.type("reference", reference);
        user.tick("delivery", "PICKUP");
        user.update("delivery");
        user.choose("region", "South");
        user.update("region");
        eventually(() ->
                assertThat(browser.texts("[name=depot] option")).containsExactly("", "Demo depot S1", "Demo depot S2"));
        user.choose("depot", "Demo depot S2");
        pick(user, 0, "99999");
        user.act("add lines");
        pick(user, 1, "12345");
        user.type("lines[1].quantity", "7");
        assertThat(lines(reference, "l.id")).isEmpty();
        user.submit("#save");

        assertThat(lines(reference, "concat(quantity, 'x', product_id, ' at ', depot_id)"))
                .containsExactly("1x99999 at 4", "7x12345 at 4");
        List<String> ids = lines(reference, "l.id");

        user.submit("#orders tr:last-child a");
        user.act("remove:0 lines");
        eventually(() -> assertThat(browser.texts("[data-diva-row]")).hasSize(1));
        assertThat(browser.findAll("[aria-expanded=true]")).isEmpty();
        assertThat(lines(reference, "l.id")).isEqualTo(ids);
        // The focus is now in the other row's chooser, whose open list would cover Save.
        user.keys(Keys.ESCAPE);
        user.submit("#save");

        assertThat(lines(reference, "l.id")).containsExactly(ids.get(1));
        assertThat(database.sql("select id from order_line where id = ?")
                        .param(ids.get(0))
                        .query()
                        .listOfRows())
                .isEmpty();
    }

    private void pick(User user, int line, String product) {
        String name = "lines[" + line + "].product";
        eventually(() -> browser.field("_" + name + "-query"));
        user.search(name, "0" + product);
        user.pick(name, product, "Demo product 0" + product);
    }

    private List<String> lines(String reference, String column) {
        return database.sql(
                        "select " + column
                                + " from order_line l join purchase_order o on o.id = order_id where reference = ? order by position")
                .param(reference)
                .query(String.class)
                .list();
    }

    @Test
    void theChooserLoadsOnePageOfAHundredThousandProducts() {
        assertThat(database.sql("select count(*) from product").query(int.class).single())
                .isEqualTo(100_000);
        User user = new User(browser, User.Way.MOUSE_WITHOUT_SCRIPT);

        assertThat(productsLoadedBy(() -> browser.open("/orders/new"))).isZero();
        assertThat(productsLoadedBy(() -> user.search("lines[0].product", "demo")))
                .isEqualTo(6);
        assertThat(productsLoadedBy(() -> user.act("page:1 lines[0].product"))).isEqualTo(6);
        assertThat(browser.texts(".diva-matches label")).hasSize(5).startsWith("Demo product 000006");

        browser.open("/orders/new");
        assertThat(productsLoadedBy(() -> postProduct("87654"))).isEqualTo(1);
        assertThat(browser.texts(".diva-matches label")).containsExactly("Demo product 087654");

        browser.open("/orders/new");
        assertThat(productsLoadedBy(() -> postProduct("100001"))).isZero();
        assertThat(browser.errors())
                .anyMatch(error -> error.endsWith("Choose one of the listed options for “Product”"));
    }

    /** Saves a form whose other fields are missing, with an id that no search has offered. */
    private void postProduct(String id) {
        browser.loadNext(() -> browser.driver().executeScript("""
                const form = document.querySelector('#save').form;
                form.append(Object.assign(document.createElement('input'), {name: 'lines[0].product', value: arguments[0]}));
                form.submit();""", id));
    }

    private long productsLoadedBy(Runnable request) {
        Statistics statistics = entities.unwrap(SessionFactory.class).getStatistics();
        boolean wasEnabled = statistics.isStatisticsEnabled();
        statistics.setStatisticsEnabled(true);
        statistics.clear();
        try {
            request.run();
            return statistics.getEntityStatistics(Product.class.getName()).getLoadCount();
        } finally {
            statistics.setStatisticsEnabled(wasEnabled);
        }
    }

    /** The other side is what the Search button posts and gets back, which is the whole form and the whole page. */
    @ParameterizedTest
    @ValueSource(strings = {"/orders/new", "/orders/1"})
    void aSearchTakesAtMostAFifthOfTheBytesOfThePage(String path) {
        User user = new User(browser, User.Way.MOUSE);
        browser.open(path);
        browser.driver().executeScript("""
            const send = window.fetch;
            window.bytes = [];
            window.fetch = async (url, options) => {
              const response = await send(url, options);
              const received = await response.clone().arrayBuffer();
              bytes.push([String(options.body).length, received.byteLength]);
              return response;
            };""");

        user.search("lines[0].product", "777");
        eventually(() -> assertThat(browser.texts(".diva-suggested")).containsExactly("Demo product 000777"));
        List<?> sizes = (List<?>) browser.driver().executeAsyncScript("""
            const searches = bytes.flat().reduce((sum, size) => sum + size);
            const [sent] = bytes.at(-1);
            const body = new URLSearchParams(new FormData(document.querySelector('#save').form));
            body.append('_lines[0].product-query', '777');
            body.append('_diva', 'search lines[0].product');
            fetch(location, {method: 'POST', body}).then(() => arguments[0]([searches, sent, ...bytes.at(-1)]));""");

        long pageSent = (Long) sizes.get(2);
        long pageReceived = (Long) sizes.get(3);
        assertThat((Long) sizes.get(0)).as("of %s", sizes).isLessThan((pageSent + pageReceived) / 5);
        assertThat((Long) sizes.get(1)).isLessThan(pageSent);
    }

    @Test
    void anOrderLineIsOneLineHigh() {
        browser.open("/orders/1");

        int control = browser.field("lines[0].quantity").getRect().getHeight();
        assertThat(browser.findAll("[data-diva-row]"))
                .hasSize(2)
                .allSatisfy(line -> assertThat(line.getRect().getHeight()).isLessThan(control * 3 / 2));
    }

    @Test
    void aDepotOfAnotherRegionIsAnError() {
        User user = new User(browser, User.Way.MOUSE_WITHOUT_SCRIPT);
        browser.open("/orders/1");

        user.choose("region", "South");
        user.submit("#save");

        assertThat(browser.errors()).containsExactly("Choose one of the listed options for “Depot”");
        assertThat(browser.texts("[name=depot] option")).containsExactly("", "Demo depot S1", "Demo depot S2");
    }

    @Test
    void thePagesAreSoundAndFitAPhone() {
        User user = new User(browser, User.Way.MOUSE);
        browser.open("/orders");
        assertSound();

        browser.open("/orders/1");
        user.type("reference", "wrong");
        user.search("lines[1].product", "777");
        eventually(() ->
                assertThat(browser.findAll(".diva-suggested, [aria-invalid]")).hasSize(2));

        assertSound();
        browser.screenshot("order-desktop");
        browser.width(Browser.PHONE);
        browser.screenshot("order-phone");
        assertThat(browser.driver().executeScript("return document.documentElement.scrollWidth"))
                .isEqualTo((long) Browser.PHONE);
    }
}

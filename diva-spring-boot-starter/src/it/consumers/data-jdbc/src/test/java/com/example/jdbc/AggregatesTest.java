package com.example.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import io.github.formdiva.test.FormPage;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.data.jdbc.core.mapping.AggregateReference;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.util.ClassUtils;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.util.HtmlUtils;

/** What a form saves is compared with what plain code saves. */
@SpringBootTest
class AggregatesTest {
    private static final List<String> TABLES = List.of("remark", "line", "tag", "purchase", "slot", "shelf");

    @Autowired
    JdbcTemplate jdbc;

    @Autowired
    Purchases purchases;

    @Autowired
    Shelves shelves;

    MockMvc mvc;

    @BeforeEach
    void start(WebApplicationContext context) {
        mvc = MockMvcBuilders.webAppContextSetup(context).build();
        empty();
    }

    @Test
    void thereIsNoJpa() {
        assertThat(ClassUtils.isPresent("jakarta.persistence.Entity", null)).isFalse();
    }

    @Test
    void aNewAggregateGetsItsChildren() {
        FormPage.open(mvc, "/purchase/new")
                .fill("customer", "Ann")
                .choose("gift", "Absinthe")
                .fill("address.city", "Oslo")
                .press("Add a line")
                .choose("lines[0].product", "Tea")
                .fill("lines[0].qty", "1")
                .press("Add a remark")
                .fill("lines[0].remarks[0].text", "green")
                .press("Add a line")
                .choose("lines[1].product", "Coffee")
                .fill("lines[1].qty", "2")
                .press("Add a tag")
                .fill("tags[0].name", "rush")
                .press("Save");

        assertSameAs(this::storePurchase);
    }

    @Test
    void rowsAreChangedMovedAndRemovedAndKeepTheirIds() {
        storePurchase();
        FormPage.open(mvc, "/purchase/1")
                .fill("lines[0].remarks[0].text", "black")
                .choose("lines[1].product", "Tea")
                .choose("gift", "")
                .press("Move up: Lines 2")
                .press("Remove: Tags 1")
                .press("Save");

        assertSameAs(() -> {
            Purchase purchase = storePurchase();
            purchase.gift = null;
            purchase.lines.get(0).remarks.set(0, new Purchase.Remark("black"));
            purchase.lines.get(1).product = AggregateReference.to(1L);
            purchase.lines = List.of(purchase.lines.get(1), purchase.lines.get(0));
            purchase.tags.clear();
            purchases.save(purchase);
        });
    }

    @Test
    void recordsAreCreatedAndReplaced() {
        FormPage.open(mvc, "/shelf/new")
                .fill("name", "Top")
                .fill("_featured-query", "cof")
                .press("Search")
                .choose("featured", "Coffee")
                .press("Add a row")
                .choose("slots[0].product", "Tea")
                .fill("slots[0].place", "left")
                .press("Save");
        FormPage.open(mvc, "/shelf/1")
                .fill("slots[0].size.width", "30")
                .press("Add a row")
                .choose("slots[1].product", "Coffee")
                .fill("slots[1].place", "right")
                .press("Save");

        assertSameAs(() -> {
            Shelf shelf = storeShelf();
            var left = new Shelf.Slot(1L, AggregateReference.to(1L), "left", new Shelf.Size(30, null));
            var right = new Shelf.Slot(null, AggregateReference.to(2L), "right", null);
            shelves.save(new Shelf(shelf.id(), shelf.version(), "Top", shelf.featured(), Set.of(left, right)));
        });
    }

    @Test
    void aSecondEditorOfAClassIsToldAndMayThenReplaceTheEdit() {
        storePurchase();
        FormPage second = FormPage.open(mvc, "/purchase/1").fill("lines[0].qty", "9");
        FormPage.open(mvc, "/purchase/1").fill("lines[0].qty", "5").press("Save");

        assertThat(second.press("Save").errors(null)).singleElement().asString().startsWith("Someone else changed");
        assertThat(jdbc.queryForList("select qty from line order by id", Integer.class))
                .containsExactly(5, 2);
        second.press("Save");
        assertThat(jdbc.queryForList("select qty from line order by id", Integer.class))
                .containsExactly(9, 2);
    }

    @Test
    void aSecondEditorOfARecordIsToldAndMayThenReplaceTheEdit() {
        storeShelf();
        FormPage second = FormPage.open(mvc, "/shelf/1").fill("slots[0].place", "second");
        FormPage.open(mvc, "/shelf/1").fill("slots[0].place", "first").press("Save");

        assertThat(second.press("Save").errors(null)).singleElement().asString().startsWith("Someone else changed");
        assertThat(jdbc.queryForList("select place from slot", String.class)).containsExactly("first");
        second.press("Save");
        assertThat(jdbc.queryForList("select place from slot", String.class)).containsExactly("second");
    }

    @Test
    void aPostedIdAndVersionReachNoOtherAggregate() throws Exception {
        storePurchase();
        mvc.perform(post("/purchase/new")
                .param("id", "1")
                .param("version", "0")
                .param("customer", "Bob")
                .param("lines[0].id", "1")
                .param("lines[0].product", "1")
                .param("lines[0].qty", "7"));
        mvc.perform(post("/purchase/2").param("id", "1").param("version", "0").param("customer", "Bo"));

        assertThat(jdbc.queryForList("select customer from purchase order by id", String.class))
                .containsExactly("Ann", "Bo");
        assertThat(jdbc.queryForList("select qty from line order by id", Integer.class))
                .containsExactly(1, 2, 7);
    }

    @Test
    void aClientWithoutKeysNamesARowByItsIdOrItsIndex() throws Exception {
        storePurchase();
        mvc.perform(post("/purchase/1")
                .param("version", "0")
                .param("lines[0].id", "2")
                .param("lines[0].qty", "8"));
        mvc.perform(post("/purchase/1").param("version", "1").param("lines[0].qty", "6"));
        mvc.perform(post("/purchase/1")
                .param("version", "2")
                .param("lines[0].id", "99")
                .param("lines[0].qty", "4"));

        assertThat(jdbc.queryForList("select qty from line order by id", Integer.class))
                .containsExactly(6, 8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"3", "99", "tea"})
    void aRowTakesOnlyAnOfferedReference(String id) throws Exception {
        String page = mvc.perform(post("/purchase/new")
                        .param("customer", "Bob")
                        .param("lines[0].product", id)
                        .param("lines[0].qty", "1"))
                .andReturn()
                .getResponse()
                .getContentAsString();

        assertThat(HtmlUtils.htmlUnescape(page)).contains("Choose one of the listed options for “Product”");
        assertThat(purchases.count()).isZero();
    }

    @Test
    void aStoredReferenceThatIsNoLongerOfferedStays() {
        storePurchase();
        jdbc.update("update line set product = 3 where id = 1");
        FormPage.open(mvc, "/purchase/1").fill("lines[0].qty", "4").press("Save");

        assertThat(jdbc.queryForObject("select product from line where qty = 4", Long.class))
                .isEqualTo(3);
    }

    private Purchase storePurchase() {
        Purchase purchase = new Purchase();
        purchase.customer = "Ann";
        purchase.gift = AggregateReference.to(3L);
        purchase.address = new Purchase.Address(null, "Oslo");
        for (int i = 1; i <= 2; i++) {
            Purchase.Line line = new Purchase.Line();
            line.product = AggregateReference.to((long) i);
            line.qty = i;
            purchase.lines.add(line);
        }
        purchase.lines.get(0).remarks.add(new Purchase.Remark("green"));
        purchase.tags.add(new Purchase.Tag("rush"));
        return purchases.save(purchase);
    }

    private Shelf storeShelf() {
        var slot = new Shelf.Slot(null, AggregateReference.to(1L), "left", null);
        return shelves.save(new Shelf(null, 0, "Top", AggregateReference.to(2L), Set.of(slot)));
    }

    private void assertSameAs(Runnable plainCode) {
        var saved = tables();
        empty();
        plainCode.run();
        assertThat(saved).isEqualTo(tables());
    }

    private List<List<Map<String, Object>>> tables() {
        return TABLES.stream()
                .map(table -> jdbc.queryForList("select * from " + table + " order by 1, 2"))
                .toList();
    }

    private void empty() {
        TABLES.forEach(table -> jdbc.update("delete from " + table));
        Stream.of("purchase", "line", "shelf", "slot")
                .forEach(table -> jdbc.execute("alter table " + table + " alter id restart with 1"));
    }
}

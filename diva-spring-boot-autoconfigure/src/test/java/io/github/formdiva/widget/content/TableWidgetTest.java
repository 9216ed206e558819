package io.github.formdiva.widget.content;

import static io.github.formdiva.widget.content.Pages.HOSTILE;
import static io.github.formdiva.widget.content.Pages.assertMarkup;
import static io.github.formdiva.widget.content.Pages.assertStaysText;
import static io.github.formdiva.widget.content.Pages.form;
import static io.github.formdiva.widget.content.Pages.render;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.formdiva.error.DataException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class TableWidgetTest {

    record Customer(String name) {}

    record Order(int id, Customer customer, BigDecimal total) {}

    private static final Order ORDER = new Order(7, new Customer("Demo"), new BigDecimal("1200.50"));

    @Test
    void writesTheDefinitionsRows() {
        assertMarkup(
                render("{name: f, type: table, caption: Rates, row_headings: true, height: 5,"
                        + " columns: [kind, {name: price, label: Cost, class: n}], data: [[Post, 3.90], {kind: Van}]}"),
                """
                <div class='diva-scroll diva-max-height-5' role='group' aria-label='Rates' tabindex='0'>
                <table id='formdiva_f' class='diva-table'><caption>Rates</caption>
                <thead><tr><th scope='col'>Kind</th><th scope='col' class='n'>Cost</th></tr></thead>
                <tbody><tr><th scope='row'>Post</th><td class='n'>3.90</td></tr>
                <tr><th scope='row'>Van</th><td class='n'></td></tr></tbody></table></div>""");
    }

    @Test
    void readsPathsAndLinksFromObjects() {
        Element page = render(
                "{name: f, type: table, columns: [{name: customer.name, href: '/o/{id}'}, total]}", List.of(ORDER));

        assertThat(page.select("td").eachText()).containsExactly("Demo", "1,200.50");
        assertThat(page.select("td a").eachAttr("href")).containsExactly("/o/7");
    }

    @Test
    void takesColumnsFromMapsAndKeepsThemAsText() {
        Element page = render("{name: f, type: table}", List.of(Map.of(HOSTILE, HOSTILE), Map.of("a.b", 2)));

        assertStaysText(page.selectFirst("th"));
        assertStaysText(page.selectFirst("td"));
        assertThat(page.select("td"))
                .hasSize(4)
                .last()
                .extracting(Element::text)
                .isEqualTo("2");
    }

    @Test
    void readsKeysThatAreNoPropertyNames() {
        assertThat(render("{name: f, type: table}", List.of(Map.of("No.", "a"), Map.of(2030, "b")))
                        .select("td")
                        .eachText())
                .containsExactly("a", "b");
    }

    @Test
    void keepsANullCellsPlace() {
        assertThat(render("{name: f, type: table}", new String[][] {{null, "b"}})
                        .select("td"))
                .extracting(Element::text)
                .containsExactly("", "b");
    }

    @Test
    void saysWhenThereAreNoRows() {
        assertThat(render("{name: f, type: table, columns: [a, b], data: [[1, 2]]}", List.of())
                        .select("td[colspan=2]")
                        .text())
                .isEqualTo("There are no entries.");
    }

    @Test
    void showsNoPropertyThatIsNotNamed() {
        assertThatThrownBy(() -> render("{name: f, type: table}", List.of(ORDER)))
                .isInstanceOf(DataException.class)
                .hasMessageContaining("needs 'columns'");
    }

    @Test
    void writesARowAtATime() {
        assertThat(form("{name: f, type: tableRow, columns: [id, total]}")
                        .generate(Map.of("f", ORDER))
                        .field("f")
                        .input())
                .isEqualTo("<tr><td>7</td><td>1,200.50</td></tr>");
        assertThat(form("{name: f, type: table-row, data: [a, b]}")
                        .generate()
                        .field("f")
                        .input())
                .isEqualTo("<tr><td>a</td><td>b</td></tr>");
        assertThat(form("{name: f, type: table, rows_only: true, data: [a, b]}")
                        .generate()
                        .field("f")
                        .input())
                .isEqualTo("<tr><td>a</td></tr><tr><td>b</td></tr>");
    }
}

package com.example.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.formdiva.Choice;
import io.github.formdiva.DivaForms;
import io.github.formdiva.FormDiva;
import io.github.formdiva.error.UsageException;
import io.github.formdiva.web.FormHelper;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.data.jdbc.core.mapping.AggregateReference;
import org.springframework.mock.web.MockHttpServletRequest;

@SpringBootTest
class ReferencesTest {
    @Autowired
    FormHelper forms;

    @Autowired
    DivaForms catalog;

    @Autowired
    Products products;

    @Autowired
    MockHttpServletRequest request;

    @ParameterizedTest
    @ValueSource(strings = {"gift", "gift-without-model", "gift-as-text"})
    void theCallOffersAggregatesIdsOrReferences(String name) {
        FormDiva form = catalog.get(name);
        for (Object option : List.of(
                new Product(2L, "Coffee", true),
                Choice.of(2, "Coffee"),
                "2:Coffee",
                AggregateReference.to(2L),
                Choice.of(AggregateReference.to(2L), "Coffee"))) {
            Map<String, ?> values = Map.of("gift", List.of(option));

            request.setParameter("gift", "2");
            assertThat(forms.bind(form, Purchase.class, values).apply().gift).isEqualTo(AggregateReference.to(2L));
            request.setParameter("gift", "1");
            assertThat(forms.bind(form, Purchase.class, values)
                            .errors()
                            .getFieldError("gift")
                            .getCode())
                    .isEqualTo("choice");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gift", "gift-without-model"})
    void theStoredReferenceShowsWithItsLabel(String name) {
        Map<String, ?> values = Map.of("gift", products.findAll());

        assertThat(Jsoup.parse(forms.generate(catalog.get(name), withGift(2), values)
                                .html())
                        .select("select option[selected]")
                        .text())
                .isEqualTo("Coffee");
        assertThat(forms.display(catalog.get(name), withGift(2), values).html()).contains("Coffee");
    }

    @Test
    void allAreListedByLabel() {
        var page = Jsoup.parse(forms.generate(catalog.get("purchase")).html());

        assertThat(page.select("[name=gift] option:not([value=''])").eachText())
                .containsExactly("Absinthe", "Coffee", "Tea");
    }

    @Test
    void aReferenceWithoutOptionsIsNotMadeFromText() {
        request.setParameter("gift", "2");

        assertThatThrownBy(() -> forms.generate(catalog.get("gift")))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("'choices'");
        assertThatThrownBy(() -> forms.bind(catalog.get("gift-as-text"), Purchase.class))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("'choices'");
    }

    @Test
    void aggregatesNeedALabel() {
        FormDiva form = load("{name: gift}");

        assertThatThrownBy(() -> forms.generate(form, null, Map.of("gift", products.findAll())))
                .hasMessageContaining("add 'choice_label'");
    }

    @Test
    void aWrongLabelOrValueIsAMistake() {
        assertThatThrownBy(() -> forms.generate(load("{name: gift, choices: all, choice_label: nmae}")))
                .hasMessageContaining("Product has no property 'nmae'");
        assertThatThrownBy(() ->
                        forms.generate(load("{name: gift, choices: all, choice_label: name, choice_value: name}")))
                .hasMessageContaining("Remove 'choice_value'");
    }

    private static FormDiva load(String field) {
        String yaml = "form: {model: com.example.jdbc.Purchase, fields: [" + field + "]}";
        return DivaForms.load(new ByteArrayResource(yaml.getBytes(StandardCharsets.UTF_8)))
                .get("form");
    }

    static Purchase withGift(long id) {
        Purchase purchase = new Purchase();
        purchase.gift = AggregateReference.to(id);
        return purchase;
    }
}

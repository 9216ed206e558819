package io.github.formdiva.widget;

import static io.github.formdiva.support.Definitions.form;
import static io.github.formdiva.support.Markup.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.formdiva.FormDiva;
import io.github.formdiva.error.DefinitionException;
import io.github.formdiva.support.PostedForm;
import io.github.formdiva.support.TestApplication;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class RowsTableTest {

    @AutoClose
    static final TestApplication APPLICATION = new TestApplication(Map.of());

    private static final String FIELDS = """
            hidden: [id], fields: [{name: item, required: true, comment: What <it> is}, {name: ref, type: hidden},
              {name: cost, access: "@ADMIN"}, {name: why, show_when: {item: b}},
              {type: fieldset, label: Size, fields: [width]}]""";

    private static final Map<String, Object> DATA =
            Map.of("lines", List.of(Map.of("item", "a", "id", 1, "ref", "r"), Map.of("item", "b", "why", "Because")));

    private static FormDiva rows(String layout) {
        return form("fields: [{name: lines, type: rows, layout: " + layout + ", " + FIELDS + "}]");
    }

    @Test
    void eachFieldThatTheUserMaySeeHasAColumn() {
        var page = rows("table").generate(DATA);

        assertThat(select(page, "thead th[scope=col]").eachText()).containsExactly("Item* What <it> is", "Why");
        assertThat(select(page, "tbody th[scope=row]").eachText()).containsExactly("Lines 1", "Lines 2");
        assertThat(select(page, "tr")).hasSize(3).allMatch(row -> row.childrenSize() == 5);
        assertThat(page.html()).doesNotContainIgnoringCase("cost");
    }

    @Test
    void itPostsWhatFieldsetsPost() {
        assertThat(PostedForm.of(rows("table").generate(DATA)).parameters())
                .containsKeys("lines[0].id", "lines[0].ref", "_lines[1]-key")
                .isEqualTo(PostedForm.of(rows("fieldset").generate(DATA)).parameters());
    }

    @Test
    void theReadOnlyPageKeepsTheColumnOfAHiddenValue() {
        var page = APPLICATION.call(forms -> forms.display(rows("table"), DATA));

        assertThat(select(page, "tr")).hasSize(3).allMatch(row -> row.childrenSize() == 4);
        assertThat(select(page, "tbody td:eq(2) dd").eachText()).containsExactly("Because");
        assertThat(select(page, "input, button")).isEmpty();
    }

    @Test
    void withoutRowsThereIsOnlyTheAddButton() {
        var page = rows("table").generate();

        assertThat(select(page, "table")).isEmpty();
        assertThat(select(page, "[value=add lines]")).hasSize(1);
    }

    @Test
    void anotherLayoutIsAMistake() {
        assertThatExceptionOfType(DefinitionException.class)
                .isThrownBy(() -> rows("grid").generate())
                .withMessageContaining("'layout' cannot be 'grid'.");
    }
}

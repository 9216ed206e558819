package io.github.formdiva.bind;

import static io.github.formdiva.bind.Posts.create;
import static io.github.formdiva.bind.Posts.form;
import static io.github.formdiva.bind.Posts.page;
import static io.github.formdiva.bind.Posts.post;
import static io.github.formdiva.support.Definitions.report;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotEmpty;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Messages that must tell a user or a developer what to do next. */
class PlainWordsTest {

    record Bill(
            @Digits(integer = 6, fraction = 2) BigDecimal total,
            @NotEmpty List<Map<String, Object>> lines) {}

    @Test
    void aModelsDecimalsAndRowsAreAskedForAsSuch() {
        var form = form("{model: ~PlainWordsTest.Bill, fields: [total, {name: lines, fields: [text]}]}");

        assertThat(page(create(form, Bill.class, "total", "1.239"))
                        .select("[role=alert] a")
                        .eachText())
                .containsExactly("Use no more than 2 decimal places for “Total”", "Add at least one row to “Lines”");
    }

    @Test
    void theSummaryNamesTheRowAndTheFieldOfAFragment() {
        var form = form("fields: [code, {name: lines, row_label: Line, fields: [{name: qty, type: number}]}]");
        var submission = post(form, new HashMap<String, Object>(), "code", "x", "lines[0].qty", "many");
        submission.reject("code", "short", "is too short");

        assertThat(page(submission).select("[role=alert] a").eachText())
                .containsExactly("Code: is too short", "Line 1: Enter a number for “Qty”, such as 12 or 3.5");
    }

    @Test
    void habitsFromElsewhereGetOurSpelling() {
        assertThat(report("a: {fields: [{name: plan, options: [x], hint: y, access: ROLE_ADMIN}]}"))
                .contains("Did you mean 'values'?", "Did you mean 'comment'?", "For the role, write \"@ADMIN\".");
    }

    @Test
    void aClassIsNoData() {
        assertThatThrownBy(() -> form("fields: [total]").generate(Bill.class))
                .hasMessageContaining("Pass an object of it, or nothing for a blank form");
    }
}

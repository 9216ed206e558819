package io.github.formdiva.bind;

import static io.github.formdiva.bind.Posts.again;
import static io.github.formdiva.bind.Posts.bind;
import static io.github.formdiva.bind.Posts.create;
import static io.github.formdiva.bind.Posts.errors;
import static io.github.formdiva.bind.Posts.form;
import static io.github.formdiva.bind.Posts.map;
import static io.github.formdiva.bind.Posts.open;
import static io.github.formdiva.bind.Posts.page;
import static io.github.formdiva.bind.Posts.post;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.FormDiva;
import io.github.formdiva.support.PostedForm;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RowsTest {

    private static final FormDiva FORM = form("""
            fields:
              - title
              - {name: lines, type: rows, max: 4, fields: [{name: item, required: true}, {name: qty, type: number}]}
            """);

    record Line(String item, Integer qty) {}

    record Order(String title, List<Line> lines) {}

    private static final Line A = new Line("a", 1);
    private static final Line B = new Line("b", 2);
    private static final Line C = new Line("c", 3);
    private static final Order ORDER = new Order("t", List.of(A, B, C));

    private static PostedForm pressing(PostedForm page, String button) {
        var answer = bind(FORM, ORDER, page.press(button));
        assertThat(answer.isValid()).isFalse();
        assertThat(errors(answer)).isEmpty();
        return again(answer);
    }

    @Test
    void anAddedRowShowsWhatSavingWillRead() {
        var form = form("""
                fields:
                  - name: lines
                    type: rows
                    fields: [item, {name: mode, default: x, disabled: true}, {name: detail, show_when: {mode: x}}]
                """);
        var stored = map("lines", List.of());
        var added = page(bind(form, stored, open(form, stored).press("add lines")));
        var saving = post(form, stored, "lines[0].item", "a", "lines[0].detail", "b");

        assertThat(added.select("[data-diva-field='lines[0].detail']").hasAttr("hidden"))
                .isTrue();
        assertThat(saving.value("lines[0].detail")).isNull();
    }

    @Test
    void untouchedRowsChangeNothing() {
        var submission = bind(FORM, ORDER, open(FORM, ORDER));

        assertThat(submission.changed()).isEmpty();
        assertThat(submission.apply()).isEqualTo(ORDER);
    }

    @Test
    void addsMovesAndRemovesWithoutLosingTheTyping() {
        PostedForm page = pressing(open(FORM, ORDER).type("lines[0].item", "A"), "add lines")
                .type("lines[3].item", "d");
        page = pressing(pressing(pressing(page, "up:3 lines"), "remove:1 lines"), "down:0 lines");

        var submission = bind(FORM, ORDER, page);

        assertThat(submission.changed()).containsExactly("lines");
        assertThat(submission.value("lines[0].item")).isEqualTo("d");
        assertThat(submission.value("lines"))
                .isEqualTo(List.of(new Line("d", null), new Line("A", 1), C))
                .isEqualTo(submission.apply().lines());
    }

    @Test
    void anErrorLandsOnItsRow() {
        var submission =
                bind(FORM, ORDER, pressing(open(FORM, ORDER), "remove:1 lines").type("lines[1].qty", "1.5"));

        assertThat(errors(submission)).containsExactly("lines[1].qty:integer");
        assertThat(page(submission).select("input[aria-invalid]").eachAttr("name"))
                .containsExactly("lines[1].qty");
        assertThat(bind(FORM, ORDER, again(submission).type("lines[1].qty", "9"))
                        .apply()
                        .lines())
                .containsExactly(A, new Line("c", 9));
    }

    @Test
    void anAbsentRowStaysWhereItIs() {
        assertThat(post(FORM, ORDER, "title", "x").apply().lines()).containsExactly(A, B, C);
        assertThat(post(FORM, ORDER, "_lines[0]-key", "@1", "lines[0].qty", "7")
                        .apply()
                        .lines())
                .containsExactly(A, new Line("b", 7), C);
        assertThat(post(FORM, ORDER, "lines[2].qty", "7").apply().lines()).containsExactly(A, B, new Line("c", 7));
    }

    @Test
    void aBlankNewRowIsIgnored() {
        var submission = bind(FORM, ORDER, pressing(open(FORM, ORDER), "add lines"));

        assertThat(submission.apply()).isEqualTo(ORDER);
    }

    @Test
    void anyIndexBindsWithoutPadding() {
        var submission = create(
                FORM,
                Order.class,
                "lines[99999999999999999999].item",
                "c",
                "lines[2147483647].item",
                "b",
                "lines[256].item",
                "a",
                "lines[-1].item",
                "x");

        assertThat(submission.apply().lines()).extracting(Line::item).containsExactly("a", "b", "c");
    }

    @Test
    void checksTheNumberOfRows() {
        var least = form("fields: [{name: lines, type: rows, min: 2, fields: [item]}]");
        String[] flood = IntStream.range(0, 5_000)
                .boxed()
                .flatMap(i -> Stream.of("lines[" + i + "].item", "x"))
                .toArray(String[]::new);

        assertThat(errors(bind(least, map(), open(least, null).type("lines[1].item", "x"))))
                .containsExactly("lines:min.items");
        assertThat(errors(post(FORM, ORDER, "lines[7].item", "d", "lines[8].item", "e")))
                .containsExactly("lines:max.items");
        assertThat(errors(post(least, map(), flood))).containsExactly("lines:max.items");
    }

    @Test
    void aFormFilledFromOneObjectBindsToANewOne() {
        assertThat(create(FORM, Order.class, open(FORM, ORDER)).apply()).isEqualTo(ORDER);
    }

    @Test
    void mapsAreUpdatedInPlaceAndOnlyByApply() {
        var row = map("item", "a", "kept", true);
        var target = map("lines", List.of(row));

        var submission =
                bind(FORM, target, open(FORM, target).type("lines[0].item", "b").forge("lines[1].item", "c"));
        submission.value("lines");

        assertThat(row).containsEntry("item", "a");
        assertThat(submission.apply())
                .containsEntry("lines", List.of(map("item", "b", "kept", true), map("item", "c")));
        assertThat(row).containsEntry("item", "b");
    }

    @Test
    void rowsNest() {
        var form =
                form("fields: [{name: days, type: rows, fields: [day, {name: talks, type: rows, fields: [{name: title, maxlength: 3}]}]}]")
                        .withPrefix("p");
        var target = map("days", List.of(map("day", "Mon")));

        PostedForm page = again(bind(form, target, open(form, target).press("add p.days[0].talks")));

        assertThat(errors(bind(form, target, page.type("p.days[0].talks[0].title", "long"))))
                .containsExactly("days[0].talks[0].title:maxlength");
        assertThat(bind(form, target, page.type("p.days[0].talks[0].title", "ok"))
                        .apply())
                .isEqualTo(map("days", List.of(map("day", "Mon", "talks", List.of(map("title", "ok"))))));
    }

    @Test
    void rowsThatAreReadonlyOrNotShownCannotChange() {
        String[] forged = {"title", "t", "_lines-removed", "@0", "lines[1].item", "x", "lines[9].item", "y"};

        for (String keys : List.of("readonly: true", "show_when: {title: other}")) {
            var form = form("fields: [title, {name: lines, type: rows, " + keys + ", fields: [item]}]");
            assertThat(post(form, ORDER, forged).apply()).isEqualTo(ORDER);
        }
    }

    @Test
    void theOrderOfASetIsNoChange() {
        var target = map("lines", new LinkedHashSet<>(List.of(A, B)));

        assertThat(post(FORM, target, "_lines[0]-key", "@1", "_lines[1]-key", "@0")
                        .changed())
                .isEmpty();
        assertThat(post(FORM, target, "lines[0].qty", "7").apply()).containsEntry("lines", Set.of(new Line("a", 7), B));
    }

    @Test
    void unmappedRowsAreMaps() {
        var form = form("fields: [{name: extra, type: rows, mapped: false, fields: [item]}]");

        var submission = post(form, ORDER, "extra[0].item", "x");

        assertThat(submission.value("extra")).isEqualTo(List.of(map("item", "x")));
        assertThat(submission.apply()).isEqualTo(ORDER);
    }
}

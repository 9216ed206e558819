package io.github.formdiva.widget;

import io.github.formdiva.FormDiva;
import io.github.formdiva.support.Definitions;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A field of one type, for {@link ContractTest}. TEXT stands for a user's text.
 *
 * @param value makes the data's value from that text
 * @param displayed what the read-only page shows; null when it leaves the field out
 */
record Example(String type, String keys, Function<String, Object> value, String displayed) {

    private static final String TEXT = "TEXT";
    private static final String OPTIONS = "values: [{value: TEXT, label: TEXT}, {group: TEXT, values: [b]}]";
    private static final String CHILD = "fields: [{name: f.inner, label: TEXT}]";

    static List<Example> all() {
        var all = new ArrayList<Example>();
        Stream.of("text", "search", "tel", "textarea").forEach(type -> all.add(text(type, "placeholder: TEXT")));
        Stream.of("select", "radio", "tree", "chooser").forEach(type -> all.add(text(type, OPTIONS)));
        Stream.of("checkbox", "scrollingList", "membership")
                .forEach(type -> all.add(new Example(type, OPTIONS, text -> List.of(text, "b"), TEXT)));
        Stream.of("submit", "reset", "input-button", "button")
                .forEach(type -> all.add(new Example(type, "default: TEXT", text -> null, null)));
        Stream.of("label", "note", "paragraphs", "rule", "markdown").forEach(type -> all.add(text(type, "text: TEXT")));
        Stream.of("list", "menu", "cloud")
                .forEach(type -> all.add(new Example(type, "data: [{text: TEXT, href: /a}]", List::of, TEXT)));
        Stream.of("fieldset", "panel")
                .forEach(type -> all.add(new Example(type, CHILD, text -> Map.of("inner", text), TEXT)));
        Collections.addAll(
                all,
                fixed("url", "https://example.com/?a=1&b=2", "https://example.com/?a=1&b=2"),
                fixed("email", "o'demo@example.com", "o'demo@example.com"),
                fixed("number", new BigDecimal("1234.50"), "1,234.50"),
                new Example("money", "currency: EUR", text -> new BigDecimal("1234.5"), "1,234.50"),
                fixed("range", 250, "250"),
                fixed("slider", 7, "7"),
                fixed("date", LocalDate.of(2001, 1, 2), "Jan 2, 2001"),
                fixed("month", YearMonth.of(2001, 1), "January 2001"),
                fixed("week", "2020-W53", "2020-W53"),
                fixed("time", LocalTime.of(9, 30, 15, 123_456_000), "9:30:15"),
                fixed("datetime-local", LocalDateTime.of(2001, 1, 2, 3, 4), "Jan 2, 2001"),
                fixed("color", "#33AAFF", "#33AAFF"),
                fixed("checkbox", true, "Yes"),
                fixed("file", "stored.pdf", "A file is stored"),
                new Example("password", "verify: true", text -> "s3cret", "••••••••"),
                new Example("hidden", "default: TEXT", text -> text, null),
                new Example("input-image", "attributes: {src: go.png}", text -> null, null),
                new Example("freelist", "placeholder: TEXT", text -> List.of(text, "b"), TEXT),
                new Example(
                        "rows",
                        "row_label: TEXT, fields: [inner]",
                        text -> List.of(Map.of("inner", text), Map.of("inner", "b")),
                        TEXT),
                new Example(
                        "tabs",
                        "fields: [{type: fieldset, label: TEXT, " + CHILD + "}]",
                        text -> Map.of("inner", text),
                        TEXT),
                new Example("scroll-pin", "", text -> null, "Section"),
                text("anchor", "href: '/find/{f}', text: TEXT"),
                text("async", "href: '/find/{f}', text: TEXT"),
                text("image", "src: '/images/{f}', alt: TEXT"),
                new Example(
                        "table",
                        "caption: TEXT, columns: [{name: cell, label: TEXT}]",
                        text -> List.of(Map.of("cell", text)),
                        TEXT),
                text("template", "template: card"),
                new Example("file-view", "path: demo.csv", text -> null, "Article"));
        return all;
    }

    private static Example text(String type, String keys) {
        return new Example(type, keys, text -> text, TEXT);
    }

    private static Example fixed(String type, Object value, String displayed) {
        return new Example(type, "", text -> value, displayed);
    }

    FormDiva toForm(String theme, String text) {
        var own = ("{name: f, type: " + type + ", label: TEXT, comment: TEXT, tip: TEXT, " + keys + "}")
                .replace(TEXT, "'" + text.replace("'", "''") + "'");
        return Definitions.form(
                "theme: " + theme + "\nfields: [" + own + ", {type: fieldset, label: Section, fields: [other]}]");
    }

    Map<String, Object> data(String text) {
        var data = new HashMap<String, Object>(Map.of("other", "kept"));
        Optional.ofNullable(value.apply(text)).ifPresent(stored -> data.put("f", stored));
        return data;
    }

    @Override
    public String toString() {
        return type;
    }
}

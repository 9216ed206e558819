package io.github.formdiva.zoo;

import io.github.formdiva.support.PostedForm;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** Works on a page without JavaScript, so each button is a post of its own. A row is named like {@code lines[2]}. */
public final class User {

    private final UnaryOperator<PostedForm> server;
    private PostedForm page;

    User(PostedForm page, UnaryOperator<PostedForm> server) {
        this.page = page;
        this.server = server;
    }

    PostedForm page() {
        return page;
    }

    public User type(String name, Object value) {
        page.type(name, Objects.toString(value, ""));
        return this;
    }

    /** Replaces one text of a free list. */
    public User retype(String name, String old, String text) {
        control(Pattern.quote(name), old).attr("value", text);
        return this;
    }

    public User choose(String name, Object value) {
        page.choose(name, Objects.toString(value, ""));
        return this;
    }

    public User tick(String name, Object value, boolean on) {
        Element option = control(Pattern.quote(name), value.toString());
        option.attr(option.nameIs("option") ? "selected" : "checked", on);
        return this;
    }

    public User search(String name, String text) {
        return type("_" + name + "-query", text).press("search " + name);
    }

    public User press(String button) {
        page = server.apply(page.press(button));
        return this;
    }

    /** The row whose field shows this text. */
    public String row(String rows, String field, String text) {
        String name = control(Pattern.quote(rows) + "\\[\\d+]\\." + Pattern.quote(field), text)
                .attr("name");
        return name.substring(0, name.length() - field.length() - 1);
    }

    /** Adds a row, types these fields and values in turn, and gives the row. */
    public String add(String rows, Object... pairs) {
        press("add " + rows);
        int last = page.parameters().keySet().stream()
                .map(Pattern.compile(Pattern.quote(rows) + "\\[(\\d+)].*")::matcher)
                .filter(Matcher::matches)
                .mapToInt(name -> Integer.parseInt(name.group(1)))
                .max()
                .orElseThrow();
        String row = rows + "[" + last + "]";
        for (int i = 0; i < pairs.length; i += 2) {
            type(row + "." + pairs[i], pairs[i + 1]);
        }
        return row;
    }

    public User remove(String rows, String field, String text) {
        return pressInRow("remove", rows, row(rows, field, text));
    }

    public User moveUp(String rows, String field, String text) {
        return pressInRow("up", rows, row(rows, field, text));
    }

    private User pressInRow(String verb, String rows, String row) {
        return press(verb + ":" + row.substring(rows.length() + 1, row.length() - 1) + " " + rows);
    }

    private Element control(String namePattern, String value) {
        return page.page().select("input, option").stream()
                .filter(control -> control.attr("value").equals(value))
                .filter(control -> control.closest("[name]").attr("name").matches(namePattern))
                .findFirst()
                .orElseThrow(() -> new AssertionError("The page has no " + namePattern + " with the value " + value));
    }
}

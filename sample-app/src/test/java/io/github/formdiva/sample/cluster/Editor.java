package io.github.formdiva.sample.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jsoup.Connection;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/**
 * One user, whose requests alternate between the nodes. Each edit adds one to a count in the customer's notes, and puts
 * a mark of its own into the name and the email address.
 */
final class Editor {

    private static final String CUSTOMER = "/customers/2";

    /** The counts that were answered as saved. */
    final List<Integer> saved = new ArrayList<>();

    int requests;
    int conflicts;
    int races;

    private final Connection browser =
            Jsoup.newSession().followRedirects(false).ignoreHttpErrors(true).timeout(120_000);
    private final List<Node> nodes;
    private final int number;
    private final boolean admin;
    private int edits;

    Editor(int number, List<Node> nodes) throws IOException {
        this.nodes = nodes;
        this.number = number;
        this.admin = number % 2 == 0;
        Document login = type(get("/login"), Map.of("username", admin ? "admin" : "clerk", "password", "demo"));
        assertThat(post("/login", login).header("Location")).endsWith("/customers");
    }

    void edit() throws IOException {
        Document page = customer();
        int count = count(page) + 1;
        String mark = "editor" + number + "-" + ++edits;
        boolean valid = edits % 5 != 0;
        Map<String, String> typed =
                Map.of("name", mark, "email", mark + (valid ? "@example.com" : ""), "notes", Integer.toString(count));
        page.expectFirst("[name=topics]").attr("checked", count % 2 == 0);
        Connection.Response answer = post(CUSTOMER, type(page, typed));
        if (answer.statusCode() == 307) {
            races++;
            assertThat(answer.header("Location")).endsWith(CUSTOMER);
            answer = post(CUSTOMER, page);
        }
        if (valid && answer.statusCode() == 302) {
            assertThat(answer.header("Location")).endsWith("/customers");
            saved.add(count);
            return;
        }
        assertThat(answer.statusCode()).isEqualTo(200);
        Document again = answer.parse();
        typed.forEach((name, text) -> assertThat(value(again, name)).isEqualTo(text));
        assertThat(again.select("[data-diva-summary]").text()).contains(valid ? "Someone else" : "email address");
        conflicts += valid ? 1 : 0;
    }

    int storedCount() throws IOException {
        return count(customer());
    }

    private Document customer() throws IOException {
        Document page = get(CUSTOMER);
        assertThat(page.select("[name=creditLimit]")).hasSize(admin ? 1 : 0);
        if (count(page) > 0) {
            assertThat(value(page, "email")).isEqualTo(value(page, "name") + "@example.com");
        }
        return page;
    }

    private static int count(Document page) {
        return Integer.parseInt("0" + value(page, "notes"));
    }

    private static String value(Document page, String name) {
        return page.expectFirst("main form [name=" + name + "]").val();
    }

    private static Document type(Document page, Map<String, String> texts) {
        texts.forEach((name, text) ->
                page.expectFirst("main form [name=" + name + "]").val(text));
        return page;
    }

    private Document get(String path) throws IOException {
        Connection.Response answer = next(path).execute();
        assertThat(answer.statusCode()).isEqualTo(200);
        return answer.parse();
    }

    private Connection.Response post(String path, Document page) throws IOException {
        return next(path)
                .method(Connection.Method.POST)
                .data(page.expectForm("main form").formData())
                .execute()
                .readFully();
    }

    /** Half of the editors start at each node, so that both nodes save. */
    private Connection next(String path) {
        return browser.newRequest(
                nodes.get((number / 2 + requests++) % nodes.size()).url(path));
    }
}

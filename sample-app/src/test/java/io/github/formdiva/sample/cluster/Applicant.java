package io.github.formdiva.sample.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URL;
import java.util.List;
import org.jsoup.Connection;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** A visitor who fills in the application, and is told for each request which node it reaches. */
final class Applicant {
    private final Connection browser = Jsoup.newSession().followRedirects(false).timeout(120_000);
    private String address = "/applications/new";
    private Document page;

    Applicant load(Node node) throws IOException {
        page = browser.newRequest(node.url(address)).get();
        return this;
    }

    Applicant type(String name, String text) {
        page.expectFirst("#application [name='" + name + "']").val(text);
        return this;
    }

    Applicant tick(String name) {
        page.expectFirst("#application [name='" + name + "']").attr("checked", true);
        return this;
    }

    /** As the script does for a chooser's match. */
    Applicant add(String name, String value) {
        page.expectForm("#application")
                .appendElement("input")
                .attr("name", name)
                .val(value);
        return this;
    }

    Applicant send(Node node) throws IOException {
        return follow(post(node));
    }

    Applicant send(Node node, byte[] logo) throws IOException {
        return follow(post(node).data("logo", "logo.png", new ByteArrayInputStream(logo), "image/png"));
    }

    private Connection post(Node node) {
        List<Connection.KeyVal> data = page.expectForm("#application").formData();
        data.removeIf(entry -> entry.key().equals("logo"));
        return browser.newRequest(node.url(address))
                .method(Connection.Method.POST)
                .data(data);
    }

    private Applicant follow(Connection post) throws IOException {
        Connection.Response answer = post.execute().readFully();
        assertThat(answer.statusCode()).as(answer.body()).isIn(302, 303);
        address = new URL(answer.url(), answer.header("Location")).getFile();
        return this;
    }

    String text() {
        return page.select("#application, #receipt").text();
    }
}

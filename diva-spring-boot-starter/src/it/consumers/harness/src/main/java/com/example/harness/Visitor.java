package com.example.harness;

import java.io.IOException;
import java.util.Map;
import org.jsoup.Connection;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** A client that keeps its cookies, and posts what a page's form holds. */
public final class Visitor {
    private final String base;
    private final Connection session =
            Jsoup.newSession().ignoreHttpErrors(true).ignoreContentType(true).timeout(120_000);

    Visitor(String base) {
        this.base = base;
    }

    /** Sends this header from now on. */
    public Visitor header(String name, String value) {
        session.header(name, value);
        return this;
    }

    /** The page at a path of the application. Any status but 200 is a failure. */
    public Document open(String path) throws IOException {
        return session.newRequest(base + path).ignoreHttpErrors(false).get();
    }

    public Connection.Response fetch(String url) throws IOException {
        return session.newRequest(url).execute();
    }

    /** Posts the page's form with these changes, and gives the next page. */
    public static Document submit(Document page, Map<String, String> changes) throws IOException {
        return filledIn(page, changes).post();
    }

    /** The post, not yet sent. The changes come first, as visible fields stand before the CSRF token. */
    public static Connection filledIn(Document page, Map<String, String> changes) {
        Connection post = page.connection().newRequest(page.location()).ignoreHttpErrors(true);
        post.method(Connection.Method.POST).data(changes);
        page.expectForm("form").formData().stream()
                .filter(parameter -> !changes.containsKey(parameter.key()))
                .forEach(post.request()::data);
        return post;
    }
}

package io.github.formdiva.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;

/** A browser's tab without script, on a real port. A copy is the page as the browser's history keeps it. */
final class Tab {

    private final HttpClient http;
    private final Map<String, String> headers = new HashMap<>();
    private final List<Upload> uploads = new ArrayList<>();
    private URI address;
    private Document page = new Document("");
    private HttpResponse<String> answer;

    private record Upload(String field, String name, String content) {}

    Tab(String base) {
        this(
                HttpClient.newBuilder()
                        .version(HttpClient.Version.HTTP_1_1)
                        .cookieHandler(new CookieManager())
                        .build(),
                URI.create(base));
    }

    private Tab(HttpClient http, URI address) {
        this.http = http;
        this.address = address;
    }

    /** Another tab with this page, in the same browser. */
    Tab copy() {
        var copy = new Tab(http, address);
        copy.page = Jsoup.parse(page.outputSettings(new Document.OutputSettings().prettyPrint(false))
                .outerHtml());
        copy.headers.putAll(headers);
        copy.uploads.addAll(uploads);
        return copy;
    }

    /** This page in another browser, with that one's CSRF token. */
    Tab stolenBy(Tab thief) {
        var copy = new Tab(thief.http, address);
        copy.page = copy().page;
        copy.headers.putAll(thief.headers);
        return copy.fill("_csrf", thief.value("_csrf"));
    }

    Tab with(String header, String value) {
        headers.put(header, value);
        return this;
    }

    Tab logIn(String user) {
        var login = copy().open("/login").fill("username", user).fill("password", "demo");
        assertThat(login.send(login.request(null))
                        .headers()
                        .firstValue("Location")
                        .orElseThrow())
                .doesNotContain("error");
        return this;
    }

    Tab on(Node node) {
        address = URI.create(address.toString().replaceFirst(":\\d+", ":" + node.port()));
        return this;
    }

    Tab open(String path) {
        return load(builder(address.resolve(path)).build());
    }

    Tab reload() {
        return open(address.toString());
    }

    Tab follow(String label) {
        return open(
                page.expectFirst("a[aria-label='" + label + "']").attr("href").replaceFirst("#.*", ""));
    }

    Tab fill(String name, String value) {
        Element control = page.expectFirst("[name='" + name + "']");
        if (control.is("select")) {
            control.select("option")
                    .forEach(option -> option.attr("selected", option.val().equals(value)));
        } else {
            control.val(value);
        }
        return this;
    }

    Tab tick(String name, boolean on) {
        page.expectFirst("[type=checkbox][name='" + name + "']").attr("checked", on);
        return this;
    }

    Tab add(String name, String value) {
        page.expectFirst("form").appendElement("input").attr("name", name).val(value);
        return this;
    }

    Tab attach(String field, String name, String content) {
        page.expectFirst("[type=file][name='" + field + "']");
        uploads.add(new Upload(field, name, content));
        return this;
    }

    Tab press(String text) {
        return load(request(text));
    }

    /** The post of a button, or of Enter for null. */
    HttpRequest request(String text) {
        var form = (FormElement) page.expectFirst("form");
        Element button = form.select("button").stream()
                .filter(each -> text == null
                        || each.text().equals(text)
                        || each.attr("aria-label").equals(text))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No button " + text + " in: " + text()));
        var fields = new ArrayList<Map.Entry<String, String>>();
        for (Element control : form.select("input[name]:not([type=file], [disabled]), textarea, select")) {
            if (control.is("select")) {
                control.select("option[selected]")
                        .forEach(option -> fields.add(Map.entry(control.attr("name"), option.val())));
            } else if (!control.is("[type=checkbox], [type=radio]") || control.hasAttr("checked")) {
                fields.add(Map.entry(control.attr("name"), control.val()));
            }
        }
        if (button.hasAttr("name")) {
            fields.add(Map.entry(button.attr("name"), button.val()));
        }
        var request = builder(form.hasAttr("action") ? address.resolve(form.attr("action")) : address);
        if (!form.attr("enctype").startsWith("multipart")) {
            String body = fields.stream()
                    .map(field ->
                            URLEncoder.encode(field.getKey(), UTF_8) + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                    .collect(Collectors.joining("&"));
            return request.header("Content-Type", "application/x-www-form-urlencoded")
                    .POST(HttpRequest.BodyPublishers.ofString(body))
                    .build();
        }
        var body = new StringBuilder();
        fields.forEach(field -> body.append(part(field.getKey()) + "\r\n\r\n" + field.getValue() + "\r\n"));
        for (Element input : form.select("[type=file]")) {
            var chosen = uploads.stream()
                    .filter(upload -> upload.field.equals(input.attr("name")))
                    .toList();
            for (Upload upload : chosen.isEmpty() ? List.of(new Upload(input.attr("name"), "", "")) : chosen) {
                body.append(part(upload.field) + "; filename=\"" + upload.name
                        + "\"\r\nContent-Type: text/plain\r\n\r\n" + upload.content + "\r\n");
            }
        }
        return request.header("Content-Type", "multipart/form-data; boundary=cut")
                .POST(HttpRequest.BodyPublishers.ofString(body + "--cut--\r\n"))
                .build();
    }

    private static String part(String name) {
        return "--cut\r\nContent-Disposition: form-data; name=\"" + name + "\"";
    }

    private HttpRequest.Builder builder(URI target) {
        var request = HttpRequest.newBuilder(target).header("Accept", "text/html");
        headers.forEach(request::header);
        return request;
    }

    private Tab load(HttpRequest request) {
        answer = send(request);
        var latest = answer;
        while (latest.statusCode() / 100 == 3) {
            latest = send(builder(latest.uri()
                            .resolve(latest.headers().firstValue("Location").orElseThrow()))
                    .build());
        }
        address = latest.uri();
        page = Jsoup.parse(latest.body());
        uploads.clear();
        return this;
    }

    HttpResponse<String> send(HttpRequest request) {
        try {
            return http.send(request, HttpResponse.BodyHandlers.ofString());
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Of the last request itself, before any redirect. */
    int status() {
        return answer.statusCode();
    }

    String location() {
        return answer.headers().firstValue("Location").orElse("");
    }

    Document page() {
        return page;
    }

    String text() {
        return page.text();
    }

    String summary() {
        return page.select("[data-diva-summary] li").text();
    }

    String value(String name) {
        return page.expectFirst("[name='" + name + "']").val();
    }

    String step() {
        return value("_diva_step");
    }
}

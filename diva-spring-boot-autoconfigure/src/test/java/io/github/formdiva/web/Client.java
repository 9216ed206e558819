package io.github.formdiva.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Talks to a test site as a browser would, with cookies, but follows no redirect. */
final class Client {

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(new CookieManager())
            .build();
    private final Map<String, String> headers = new HashMap<>(Map.of("Accept", "text/html,*/*;q=0.8"));
    private final String base;

    record Answer(HttpResponse<String> response) {

        int status() {
            return response.statusCode();
        }

        String body() {
            return response.body();
        }

        String header(String name) {
            return String.join(", ", response.headers().allValues(name));
        }

        Document page() {
            return Jsoup.parse(body());
        }

        String text() {
            return page().text();
        }

        String token() {
            return page().expectFirst("input[name=_csrf]").val();
        }
    }

    record Upload(String filename, String content) {}

    Client(String base) {
        this.base = base;
    }

    static Map<String, Object> fields(Object... namesAndValues) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            fields.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return fields;
    }

    Client with(String header, String value) {
        headers.put(header, value);
        return this;
    }

    Client without(String header) {
        headers.remove(header);
        return this;
    }

    Client loggedInAs(String user) {
        Answer answer = post(
                "/login",
                fields(
                        "username",
                        user,
                        "password",
                        "demo",
                        "_csrf",
                        get("/login").token()));
        assertThat(answer.header("Location")).doesNotContain("error");
        return this;
    }

    Answer get(String path) {
        return send(request(path));
    }

    Answer post(String path, Map<String, Object> fields) {
        String body = fields.entrySet().stream()
                .map(field ->
                        field.getKey() + "=" + URLEncoder.encode((String) field.getValue(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("&"));
        return post(path, "application/x-www-form-urlencoded", body);
    }

    Answer postMultipart(String path, Map<String, Object> fields) {
        StringBuilder body = new StringBuilder();
        fields.forEach((name, value) -> {
            body.append("--cut\r\nContent-Disposition: form-data; name=\"" + name + "\"");
            body.append(
                    value instanceof Upload file
                            ? "; filename=\"" + file.filename() + "\"\r\nContent-Type: text/plain\r\n\r\n"
                                    + file.content()
                            : "\r\n\r\n" + value);
            body.append("\r\n");
        });
        return post(path, "multipart/form-data; boundary=cut", body + "--cut--\r\n");
    }

    Answer post(String path, String contentType, String body) {
        return send(request(path).header("Content-Type", contentType).POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(base + path));
        headers.forEach(request::header);
        return request;
    }

    private Answer send(HttpRequest.Builder request) {
        try {
            return new Answer(http.send(request.build(), HttpResponse.BodyHandlers.ofString()));
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}

package io.github.formdiva.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.formdiva.model.WireNames;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * Takes the query's values out of a post's parameters, where the body has the same field. A form without an action posts
 * to its page's address, and the container merges the two.
 */
final class QueryParameters {

    private QueryParameters() {}

    static Map<String, String[]> yieldToBody(HttpServletRequest request) {
        Map<String, String[]> merged = request.getParameterMap();
        String query = request.getQueryString();
        if (query == null) {
            return merged;
        }
        Map<String, List<String>> linked = parse(query);
        Map<String, String[]> values = new HashMap<>(merged);
        Predicate<String> isPosted = name -> merged.containsKey(name)
                && merged.get(name).length
                        > linked.getOrDefault(name, List.of()).size();
        linked.forEach((name, texts) -> {
            if (isPosted.test(name)) {
                List<String> all = Arrays.asList(merged.get(name));
                int count = all.size() - texts.size();
                int start = queryIsLast(request, name, all, texts) ? 0 : texts.size();
                values.put(name, all.subList(start, start + count).toArray(String[]::new));
            } else if (isPosted.test(WireNames.marker(name)) || isPosted.test(WireNames.part(name, WireNames.SHOWN))) {
                // The body says that nothing is chosen.
                values.remove(name);
            }
        });
        return values;
    }

    /** The run and step that the address names, for a post whose body is lost. */
    static Map<String, String[]> ofRun(HttpServletRequest request) {
        Map<String, String[]> values = new HashMap<>();
        parse(Objects.requireNonNullElse(request.getQueryString(), "")).forEach((name, texts) -> {
            if (List.of(WireNames.RUN, WireNames.STEP, WireNames.CHANGE).contains(name)) {
                values.put(name, texts.toArray(String[]::new));
            }
        });
        return values;
    }

    /** The servlet standard puts the query first. Tomcat puts it last when it was asked for the parts before. */
    private static boolean queryIsLast(HttpServletRequest request, String name, List<String> all, List<String> linked) {
        if (!all.subList(all.size() - linked.size(), all.size()).equals(linked)) {
            return false;
        } else if (!all.subList(0, linked.size()).equals(linked)) {
            return true;
        }
        try {
            Part first = RequestParameters.isMultipart(request) ? request.getPart(name) : null;
            if (first == null) {
                return false;
            }
            try (InputStream content = first.getInputStream()) {
                return Arrays.equals(
                        content.readNBytes(linked.get(0).getBytes(UTF_8).length + 1),
                        linked.get(0).getBytes(UTF_8));
            }
        } catch (IOException | ServletException e) {
            return false;
        }
    }

    private static Map<String, List<String>> parse(String query) {
        Map<String, List<String>> linked = new HashMap<>();
        for (String pair : query.split("&", -1)) {
            int equals = pair.indexOf('=');
            try {
                String name = URLDecoder.decode(equals < 0 ? pair : pair.substring(0, equals), UTF_8);
                String text = equals < 0 ? "" : URLDecoder.decode(pair.substring(equals + 1), UTF_8);
                linked.computeIfAbsent(name, key -> new ArrayList<>()).add(text);
            } catch (IllegalArgumentException brokenEscape) {
                // The container has left this pair out too.
            }
        }
        return linked;
    }
}

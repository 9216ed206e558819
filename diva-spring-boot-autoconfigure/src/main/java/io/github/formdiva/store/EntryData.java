package io.github.formdiva.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The format of an entry's data: texts by name, encoded like a query, after the format's version. So it is ASCII,
 * which every database keeps as it is. A later release must go on reading this version.
 */
public final class EntryData {

    private static final String VERSION = "v=1";

    private final Map<String, List<String>> texts = new LinkedHashMap<>();

    /** Data of a later version, which an older node may meet during an upgrade, reads as empty. */
    public static EntryData parse(String encoded) {
        EntryData data = new EntryData();
        String[] pairs = encoded.split("&", -1);
        for (int i = 1; i < pairs.length && pairs[0].equals(VERSION); i++) {
            int equals = pairs[i].indexOf('=');
            data.add(
                    URLDecoder.decode(pairs[i].substring(0, equals), UTF_8),
                    URLDecoder.decode(pairs[i].substring(equals + 1), UTF_8));
        }
        return data;
    }

    public EntryData add(String name, @Nullable String text) {
        if (text != null) {
            texts.computeIfAbsent(name, key -> new ArrayList<>()).add(text);
        }
        return this;
    }

    /** The empty text for a name that is missing. */
    public String first(String name) {
        return texts.getOrDefault(name, List.of("")).get(0);
    }

    public Map<String, List<String>> all() {
        return texts;
    }

    public String encode() {
        StringBuilder out = new StringBuilder(VERSION);
        texts.forEach((name, values) -> values.forEach(text -> out.append('&')
                .append(URLEncoder.encode(name, UTF_8))
                .append('=')
                .append(URLEncoder.encode(text, UTF_8))));
        return out.toString();
    }
}

package io.github.formdiva.test.browser;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.StringJoiner;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/** The texts and files that a form sends. */
public record FormData(MultiValueMap<String, String> texts, List<MockMultipartFile> files) {

    /** Outside a multipart post, a browser sends only a file's name. */
    MultiValueMap<String, String> withFileNames() {
        MultiValueMap<String, String> all = new LinkedMultiValueMap<>();
        all.addAll(texts);
        files.forEach(file -> all.add(file.getName(), file.getOriginalFilename()));
        return all;
    }

    String urlEncoded() {
        StringJoiner pairs = new StringJoiner("&");
        withFileNames().forEach((name, values) -> values.forEach(value -> pairs.add(pair(name, value))));
        return pairs.toString();
    }

    private static String pair(String name, String value) {
        return URLEncoder.encode(name, StandardCharsets.UTF_8) + "=" + URLEncoder.encode(value, StandardCharsets.UTF_8);
    }
}

package io.github.formdiva.test.browser;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockMultipartHttpServletRequest;
import org.springframework.test.web.servlet.request.AbstractMockHttpServletRequestBuilder;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.web.util.UriUtils;

/** One request: a post of the data or, without data, a GET. */
public record Navigation(URI address, @Nullable FormData data, boolean multipart) {

    /** What a browser escapes, or leaves although {@link URI} refuses it. */
    private static final Pattern UNSAFE = Pattern.compile("[^\\w.~:/?@!$&'()*+,;=%-]+|%(?!\\p{XDigit}{2})");

    static Navigation get(URI address) {
        return new Navigation(address, null, false);
    }

    static URI resolve(URI base, String link) {
        String reference = UNSAFE.matcher(link.strip().replaceFirst("#.*", ""))
                .replaceAll(unsafe -> UriUtils.encode(unsafe.group(), StandardCharsets.UTF_8));
        // URI drops the last segment of the path for these two.
        if (reference.isEmpty()) {
            return base;
        }
        return base.resolve(reference.startsWith("?") ? base.getRawPath() + reference : reference);
    }

    /**
     * MockMvc merges its default request, and so the test's user, only into its own builders. Their methods have the
     * same binary signatures in Spring 6.2 and 7 only on this base class, which has none for files.
     */
    AbstractMockHttpServletRequestBuilder<?> builder() {
        AbstractMockHttpServletRequestBuilder<?> builder = multipart
                ? MockMvcRequestBuilders.multipart(decodable())
                : MockMvcRequestBuilders.request(data == null ? HttpMethod.GET : HttpMethod.POST, decodable());
        if (data != null) {
            builder.params(multipart ? data.texts() : data.withFileNames());
        }
        builder.with(this::complete);
        return builder;
    }

    /** The body comes after the builder, which would parse it into parameters a second time. */
    private MockHttpServletRequest complete(MockHttpServletRequest request) {
        request.setQueryString(address.getRawQuery());
        if (data != null && request instanceof MockMultipartHttpServletRequest parts) {
            data.files().forEach(parts::addFile);
        } else if (data != null) {
            request.setContentType(MediaType.APPLICATION_FORM_URLENCODED_VALUE);
            request.setContent(data.urlEncoded().getBytes(StandardCharsets.US_ASCII));
        }
        return request;
    }

    /** Unlike a server, MockMvc reads no plus sign as a space, and no bare name as an empty value. */
    private URI decodable() {
        String query = address.getRawQuery();
        return query == null
                ? address
                : resolve(address, "?" + query.replace("+", "%20").replaceAll("(?<=^|&)([^&=]+)(?=&|$)", "$1="));
    }

    @Override
    public String toString() {
        return (data == null ? "GET " : "POST ") + address;
    }
}

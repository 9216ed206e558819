package io.github.formdiva.test.browser;

import jakarta.servlet.http.Cookie;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.mock.web.MockCookie;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockHttpSession;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.test.web.servlet.RequestBuilder;
import org.springframework.test.web.servlet.request.AbstractMockHttpServletRequestBuilder;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

/** Sends requests through MockMvc, and keeps the session and the cookies between them. */
public final class MockBrowser {

    private static final URI HOME = URI.create("http://localhost/");
    private static final String ACCEPT = "text/html,application/xhtml+xml,*/*;q=0.8";
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final int MOST_REDIRECTS = 20;

    private record Exchange(Navigation request, MvcResult result) {
        MockHttpServletResponse response() {
            return result.getResponse();
        }
    }

    private record CookieKey(String name, String path) {
        boolean covers(String requested) {
            return (requested + "/").startsWith(path.endsWith("/") ? path : path + "/");
        }
    }

    private final MockMvc mvc;
    private final String host;
    private final Map<CookieKey, String> cookies = new LinkedHashMap<>();
    private @Nullable MockHttpSession session;

    /** What the test asked for, and the last request of its redirects so far. */
    private Exchange asked;

    private Exchange latest;
    private @Nullable HtmlPage page;
    private @Nullable HtmlPage previous;

    public MockBrowser(MockMvc mvc, String url) {
        URI address = Navigation.resolve(HOME, url);
        this.mvc = mvc;
        this.host = Objects.requireNonNullElse(address.getHost(), "");
        this.asked = exchange(Navigation.get(address), null);
        this.latest = asked;
    }

    public MvcResult result() {
        return asked.result();
    }

    public void send(Navigation navigation) {
        asked = exchange(navigation, latest.request().address());
        latest = asked;
        previous = page;
        page = null;
    }

    /** Redirects are followed only now, because a slice test may lack the controller that they lead to. */
    public HtmlPage page() {
        if (page == null) {
            followRedirects();
            MockHttpServletResponse response = latest.response();
            Charset charset =
                    response.isCharset() ? Charset.forName(response.getCharacterEncoding()) : StandardCharsets.UTF_8;
            String description =
                    "The page is the answer to " + latest.request() + ", with status " + response.getStatus() + ".";
            page = new HtmlPage(
                    new String(response.getContentAsByteArray(), charset),
                    latest.request().address(),
                    description);
        }
        return page;
    }

    /** A field has no errors when its form was accepted and the next page lacks it. A 403 must not pass for that. */
    public List<String> errors(@Nullable String name) {
        HtmlPage current = page();
        boolean accepted = asked.response().getStatus() < 400;
        if (name == null && !accepted && !current.hasForm()) {
            throw new AssertionError("There is no form. " + asked.request() + " had status "
                    + asked.response().getStatus() + ".");
        }
        boolean left = name != null && previous != null && previous.hasField(name) && !current.hasField(name);
        return accepted && left ? List.of() : current.errors(name);
    }

    private void followRedirects() {
        for (int count = 0; ; count++) {
            int status = latest.response().getStatus();
            String location = latest.response().getHeader(HttpHeaders.LOCATION);
            if (location == null || !REDIRECTS.contains(status)) {
                return;
            } else if (count == MOST_REDIRECTS) {
                throw new AssertionError(asked.request() + " redirects without end.");
            }
            Navigation last = latest.request();
            URI target = Navigation.resolve(last.address(), location);
            latest = exchange(
                    status >= 307 ? new Navigation(target, last.data(), last.multipart()) : Navigation.get(target),
                    null);
        }
    }

    private Exchange exchange(Navigation navigation, @Nullable URI referrer) {
        if (!host.equalsIgnoreCase(navigation.address().getHost())) {
            throw new AssertionError(navigation + " leaves the application.");
        }
        String path = navigation.address().getRawPath();
        AbstractMockHttpServletRequestBuilder<?> builder = navigation.builder();
        builder.header(HttpHeaders.ACCEPT, ACCEPT);
        if (referrer != null) {
            builder.header(HttpHeaders.REFERER, referrer.toString());
        }
        if (session != null) {
            builder.session(session);
        }
        cookies.forEach((key, value) -> {
            if (key.covers(path)) {
                builder.cookie(new Cookie(key.name(), value));
            }
        });
        MvcResult result = perform(navigation, builder);
        session = result.getRequest().getSession(false) instanceof MockHttpSession kept ? kept : null;
        for (Cookie cookie : result.getResponse().getCookies()) {
            keep(cookie, path);
        }
        return new Exchange(navigation, result);
    }

    private MvcResult perform(Navigation navigation, RequestBuilder builder) {
        try {
            MvcResult result = mvc.perform(builder).andReturn();
            return result.getRequest().isAsyncStarted()
                    ? mvc.perform(MockMvcRequestBuilders.asyncDispatch(result)).andReturn()
                    : result;
        } catch (Exception e) {
            throw new IllegalStateException(navigation + " failed: " + e.getMessage(), e);
        }
    }

    private void keep(Cookie cookie, String requested) {
        String folder = requested.substring(0, Math.max(requested.lastIndexOf('/'), 0));
        CookieKey key = new CookieKey(cookie.getName(), Objects.requireNonNullElse(cookie.getPath(), folder));
        ZonedDateTime expires = cookie instanceof MockCookie parsed ? parsed.getExpires() : null;
        if (cookie.getMaxAge() == 0
                || (cookie.getMaxAge() < 0
                        && expires != null
                        && expires.toInstant().isBefore(Instant.now()))) {
            cookies.remove(key);
        } else {
            cookies.put(key, cookie.getValue());
        }
    }
}

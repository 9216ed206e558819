package io.github.formdiva.web;

import static io.github.formdiva.web.Client.fields;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.mock.web.MockHttpServletRequest;

/** A form posts to its page's address, whose query may name the same fields. */
class QueryAndBodyTest {

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theBodyWinsAndTheRestOfTheQueryBinds(boolean multipart) {
        Client client = Site.open().client();
        String path = "/read/contact?n%61me=l%C3%BCnk+a&name&note=linked&news=true";
        var body = fields("name", "typed", "_news", "on");

        assertThat((multipart ? client.postMultipart(path, body) : client.post(path, body)).body())
                .contains("name=typed", "note=linked", "news=false");
    }

    @ParameterizedTest
    @CsvSource({"false, x, x y", "false, x, y x", "true, x, x y", "true, x, y x", "true, z&tags=x, x y", "true, x, x"})
    void severalValuesAreTheBodysInItsOrder(boolean multipart, String query, String typed) {
        List<String> tags = List.of(typed.split(" "));
        String part = multipart ? "--cut\r\nContent-Disposition: form-data; name=\"tags\"\r\n\r\n%s\r\n" : "tags=%s&";
        String body =
                tags.stream().map(part::formatted).collect(Collectors.joining()) + (multipart ? "--cut--\r\n" : "");
        String type = multipart ? "multipart/form-data; boundary=cut" : "application/x-www-form-urlencoded";

        assertThat(Site.open()
                        .client()
                        .post("/read/tagged?tags=" + query, type, body)
                        .body())
                .isEqualTo("{tags=" + tags + "}");
    }

    @Test
    void aBrokenEscapeInTheQueryCostsNoValue() {
        var request = new MockHttpServletRequest("POST", "/");
        request.setQueryString("tags=%zz&%=1");
        request.addParameter("tags", "a", "b");

        assertThat(RequestParameters.of(request).values("tags")).containsExactly("a", "b");
    }
}

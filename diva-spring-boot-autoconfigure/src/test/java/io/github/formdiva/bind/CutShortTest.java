package io.github.formdiva.bind;

import static io.github.formdiva.bind.Posts.again;
import static io.github.formdiva.bind.Posts.bind;
import static io.github.formdiva.bind.Posts.errors;
import static io.github.formdiva.bind.Posts.form;
import static io.github.formdiva.bind.Posts.map;
import static io.github.formdiva.bind.Posts.request;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.FormDiva;
import io.github.formdiva.Submission;
import org.junit.jupiter.api.Test;

class CutShortTest {

    private static final FormDiva FORM = form("fields: [n, {name: pw, type: password}, {name: scan, type: file}]");

    /** As Tomcat 10.1 leaves a request of which it dropped the rest. */
    private static <T> Submission<T> cut(FormDiva form, T target, String... arrived) {
        var request = request(arrived);
        request.setAttribute("org.apache.catalina.parameter_parse_failed_reason", "POST_TOO_LARGE");
        return bind(form, target, request);
    }

    @Test
    void whatMayHaveBeenLostIsAskedForAgain() {
        var target = map("pw", "hash", "scan", new byte[] {1});
        var cut = cut(FORM, target);
        assertThat(errors(cut)).containsExactly("form.cut.size");
        assertThat(errors(bind(FORM, target, again(cut)))).containsExactly("pw:again.password", "scan:again.file");
        assertThat(errors(bind(FORM, target, again(cut).tick("_pw-keep", true).tick("_scan-keep", true))))
                .isEmpty();
    }

    @Test
    void whatArrivedBlankOrGivenUpIsNot() {
        var target = map("pw", "hash");
        assertThat(errors(bind(FORM, target, again(cut(FORM, target, "pw", "", "_scan-keep", "on")))))
                .isEmpty();
    }

    @Test
    void onlyAFormThatShowsNothingButStoredValuesGetsTheStoredVersion() {
        var form = form("{fields: [name], hidden: [version]}");
        var buyer = new Store.Buyer();
        buyer.id = 1L;
        buyer.version = 3L;
        buyer.name = "Stored";
        assertThat(errors(bind(form, buyer, again(cut(form, buyer, "lang", "de")))))
                .isEmpty();
        assertThat(errors(bind(form, buyer, again(cut(form, buyer, "name", "Typed")))))
                .containsExactly("form.conflict");
    }
}

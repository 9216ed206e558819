package io.github.formdiva.bind;

import static io.github.formdiva.bind.Posts.FORMS;
import static io.github.formdiva.bind.Posts.again;
import static io.github.formdiva.bind.Posts.bind;
import static io.github.formdiva.bind.Posts.create;
import static io.github.formdiva.bind.Posts.during;
import static io.github.formdiva.bind.Posts.errors;
import static io.github.formdiva.bind.Posts.form;
import static io.github.formdiva.bind.Posts.map;
import static io.github.formdiva.bind.Posts.open;
import static io.github.formdiva.bind.Posts.post;
import static io.github.formdiva.bind.Posts.request;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.formdiva.FormDiva;
import io.github.formdiva.error.UsageException;
import io.github.formdiva.support.PostedForm;
import jakarta.validation.Validation;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.io.Resource;
import org.springframework.validation.DirectFieldBindingResult;
import org.springframework.validation.beanvalidation.SpringValidatorAdapter;
import org.springframework.web.multipart.MultipartFile;

class SecretsTest {

    private static final byte[] BYTES = {1, 2, 3};
    private static final FormDiva LOGIN =
            form("fields: [{name: pw, type: password, required: true, minlength: 8}, {name: n, type: number}]");
    private static final FormDiva PHOTO = form("""
            fields: [{name: photo, type: file, required: true, accept: 'image/*,.pdf', max_size: 1KB}, {name: n, type: number}]
            """);

    public static class Files {
        public byte[] photo;
        public Integer n;
        public Resource resource;
        public List<MultipartFile> several;
        public String path;
    }

    @Test
    void aBlankPasswordKeepsTheStoredOneUnchecked() {
        var target = map("pw", "hash");

        assertThat(bind(LOGIN, target, open(LOGIN, target)).apply()).isEqualTo(map("pw", "hash"));
        assertThat(errors(bind(LOGIN, map(), open(LOGIN, null)))).containsExactly("pw:required");
    }

    @Test
    void aPostedPasswordIsInNoOutput() {
        var submission = post(LOGIN, map(), "pw", "s3cret", "n", "x");
        submission.reject("pw", "weak", "Too weak");

        assertThat(errors(submission)).containsExactly("pw:minlength", "n:number", "pw:weak");
        assertThat(submission.form().html() + submission.errors() + submission.problem())
                .doesNotContain("s3cret");
    }

    @Test
    void aLostPasswordMustBeTypedAgainOrGivenUp() {
        var target = map("pw", "hash");
        var failed = post(LOGIN, target, "pw", "long enough", "n", "x");

        var forgotten = bind(LOGIN, target, again(failed).type("n", "1"));

        assertThat(errors(forgotten)).containsExactly("pw:again.password");
        assertThat(bind(LOGIN, target, again(forgotten).tick("_pw-keep", true)).value("pw"))
                .isEqualTo("hash");
        assertThat(bind(LOGIN, target, again(forgotten).type("pw", "long enough"))
                        .apply())
                .containsEntry("pw", "long enough");
    }

    @Test
    void bothPasswordsMustAgree() {
        var form = form("fields: [{name: pw, type: password, verify: true}]");

        assertThat(errors(post(form, map(), "pw", "a", "_pw-verify", "b"))).containsExactly("pw:verify");
        assertThat(errors(post(form, map(), "pw", "", "_pw-verify", "b"))).containsExactly("pw:verify");
        assertThat(post(form, map(), "pw", "a", "_pw-verify", "a").isValid()).isTrue();
    }

    @Test
    void anEditWithoutAFileKeepsTheOldOneAndALostFileIsAskedForAgain() {
        var target = new Files();
        target.photo = new byte[] {9};

        assertThat(bind(PHOTO, target, open(PHOTO, target)).apply().photo).containsExactly(9);

        var failed = bind(
                PHOTO,
                target,
                open(PHOTO, target).attach("photo", "a.png", "image/png", BYTES).forge("n", "x"));

        assertThat(errors(bind(PHOTO, target, again(failed)))).containsExactly("photo:again.file");
        assertThat(bind(PHOTO, target, again(failed).attach("photo", "a.png", "image/png", BYTES))
                        .apply()
                        .photo)
                .isEqualTo(BYTES);
    }

    @ParameterizedTest
    @CsvSource({
        "A.PDF, text/plain, 3,",
        "a.png, application/octet-stream, 1024,",
        "a.png, application/x-png, 3,",
        "a.html, text/html, 3, accept",
        "a.exe, ';', 3, accept",
        "a.png, image/png, 1025, size",
        "a.png, image/png, 0, file.empty"
    })
    void checksKindAndSize(String name, String type, int size, String code) {
        var submission = bind(PHOTO, map(), open(PHOTO, null).attach("photo", name, type, new byte[size]));

        assertThat(errors(submission)).isEqualTo(code == null ? List.of() : List.of("photo:" + code));
    }

    @Test
    void givesFilesAsThePropertyWantsThem() throws IOException {
        var form = form(
                "{model: ~SecretsTest.Files, fields: [resource, several, {name: loose, type: file, mapped: false}]}");
        PostedForm page = open(form, null);
        Stream.of("resource", "several", "several", "loose")
                .forEach(name -> page.attach(name, name + ".txt", "text/plain", BYTES));

        var submission = create(form, Files.class, page);

        assertThat(submission.value("loose")).isInstanceOf(MultipartFile.class);
        assertThat(submission.apply().resource.getFilename()).isEqualTo("resource.txt");
        assertThat(submission.apply().resource.getContentAsByteArray()).isEqualTo(BYTES);
        assertThat(submission.apply().several).hasSize(2);
        assertThat(errors(create(form, Files.class, page.attach("resource", "b", "text/plain", BYTES))))
                .containsExactly("resource:file.single");
    }

    @Test
    void aPropertyThatHoldsAPathWaitsForSet() {
        var form = form("fields: [{name: path, type: file}]");
        var submission = create(form, Files.class, open(form, null).attach("path", "a.txt", "text/plain", BYTES));

        assertThatThrownBy(submission::apply)
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("set(name, value)");
        submission.set("path", "stored/" + ((MultipartFile) submission.value("path")).getOriginalFilename());
        assertThat(submission.apply().path).isEqualTo("stored/a.txt");
    }

    @Test
    void aFileSentWithoutMultipartIsAnErrorOfTheForm() {
        var submission = post(PHOTO, map(), "photo", "a.png");

        assertThat(errors(submission)).containsExactly("form.multipart");
        assertThat(submission.form().errorSummary()).contains("multipart/form-data");
    }

    record Account(
            @Size(min = 8, message = "${validatedValue} is too short")
            String pw,

            @Size(min = 8, message = "${validatedValue} is too short")
            String name,

            @Size(min = 8, message = "Too short") String pin) {}

    @Test
    void aConstraintsMessageDoesNotQuoteAPassword() {
        var form = form("fields: [{name: pw, type: password}, name, {name: pin, type: password}]");
        var submission = create(form, Account.class, "pw", "s3cret", "name", "Demo", "pin", "short");
        var result = new DirectFieldBindingResult(new Account("s3cret", "Demo", "short"), "account");
        try (var factory = Validation.buildDefaultValidatorFactory()) {
            new SpringValidatorAdapter(factory.getValidator()).validate(result.getTarget(), result);
        }

        assertThat(List.of(
                        submission.form().html(),
                        submission.problem().toString(),
                        submission.errors().toString(),
                        during(request(), () -> FORMS.generate(form, result)).html()))
                .allSatisfy(output -> assertThat(output)
                        .contains("Demo is too short", "Too short")
                        .doesNotContain("s3cret"));
        assertThat(errors(submission)).containsExactly("pw:Size", "name:Size", "pin:Size");
    }
}

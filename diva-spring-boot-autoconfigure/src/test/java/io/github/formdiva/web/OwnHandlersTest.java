package io.github.formdiva.web;

import static io.github.formdiva.web.Client.fields;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.formdiva.FormDiva;
import io.github.formdiva.web.TomcatLimitsTest.Excess;
import io.github.formdiva.web.failure.Truncation;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

/** The ways in which a handler uses Diva, and what it gets for that. */
@ExtendWith(OutputCaptureExtension.class)
class OwnHandlersTest {

    private static final FormDiva FORM = FormDiva.builder("owner").field("name").build();
    private static final String ADVICE = "@ModelAttribute(binding = false)";

    private static final Owner KEPT = new Owner();

    private static Site site;

    private final Client client = site.client().with("Accept-Language", "en");

    public static class Owner {
        private String name;

        public String getName() {
            return name;
        }

        public void setName(String name) {
            this.name = name;
        }
    }

    interface Desk {
        String take();
    }

    record FormDesk(FormHelper helper) implements Desk {
        @Override
        public String take() {
            return helper.bind(FORM, new Owner()).form().html();
        }
    }

    abstract static class Base {
        abstract String take();

        @PostMapping("/inherited")
        String inherited() {
            Supplier<String> later = () -> take();
            return later.get();
        }
    }

    @RestController
    static class Indirect extends Base {
        private final Desk desk;

        Indirect(Desk desk) {
            this.desk = desk;
        }

        @Override
        String take() {
            return desk.take();
        }

        @PostMapping("/service")
        String service() {
            return desk.take();
        }

        @PostMapping(path = "/button", params = "name")
        String button() {
            return take();
        }

        @Bean
        static RouterFunction<ServerResponse> routes(Desk desk) {
            return RouterFunctions.route()
                    .POST("/function", request -> ServerResponse.ok().body(desk.take()))
                    .build();
        }
    }

    /** Its way to Diva is an object that is no bean, and the call stands in a class of its own. */
    @RestController
    static class Wrapping {

        record Wrapper(FormHelper helper) {
            boolean isValid() {
                return helper.bind(FORM, new Owner()).isValid();
            }
        }

        private final Wrapper wrapper;

        Wrapping(FormHelper helper) {
            this.wrapper = new Wrapper(helper);
        }

        @PostMapping("/wrapped")
        boolean wrapped() {
            return wrapper.isValid();
        }

        @PostMapping("/anonymous")
        boolean anonymous() {
            return new Supplier<Boolean>() {
                @Override
                public Boolean get() {
                    return wrapper.isValid();
                }
            }.get();
        }
    }

    @RestController
    static class Classic {

        @ModelAttribute("kept")
        Owner kept() {
            return KEPT;
        }

        @PostMapping("/kept")
        String save(@ModelAttribute("kept") Owner owner) {
            return owner.getName();
        }
    }

    @RestController
    static class Owners {
        private final FormHelper helper;

        Owners(FormHelper helper) {
            this.helper = helper;
        }

        @ModelAttribute("owner")
        Owner load() {
            return new Owner();
        }

        @ModelAttribute(name = "locked", binding = false)
        Owner locked() {
            return new Owner();
        }

        @PostMapping("/owners/kept")
        boolean kept(Owner owner) {
            return helper.bind(FORM, owner).isValid();
        }

        @PostMapping("/owners/fresh")
        boolean fresh(@ModelAttribute("other") Owner owner) {
            return helper.bind(FORM, owner).isValid();
        }

        @PostMapping("/owners/parent")
        boolean parent(Owner owner) {
            return helper.bind(FORM, new HashMap<String, Object>()).isValid();
        }

        @PostMapping("/owners/unbound")
        boolean unbound(@ModelAttribute(binding = false) Owner owner) {
            return helper.bind(FORM, owner).isValid();
        }

        @PostMapping("/owners/locked")
        boolean lockedByLoader(@ModelAttribute("locked") Owner owner) {
            return helper.bind(FORM, owner).isValid();
        }

        @PostMapping("/owners/filter")
        boolean filter(Pages.Contact filter) {
            return helper.bind(FORM, new Owner()).isValid();
        }

        @PostMapping("/owners/classic")
        String classic(Pages.Contact contact) {
            return helper.generate(FORM, contact).html();
        }

        @ExceptionHandler
        void tooLarge(MaxUploadSizeExceededException error, HttpServletResponse response) throws IOException {
            response.setHeader("X-Answer", "ours");
            response.sendError(413, "Ours");
        }
    }

    @BeforeAll
    static void start() {
        site = Site.start(List.of(
                Site.Open.class,
                Pages.class,
                FormDesk.class,
                Indirect.class,
                Wrapping.class,
                Classic.class,
                Owners.class,
                Legacy.Old.class));
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/service", "/inherited", "/function", "/wrapped", "/anonymous", "/owners/unbound"})
    void aCutUploadReachesBind(String path, CapturedOutput log) {
        assertThat(Excess.FILE.post(client, path, "").status()).isEqualTo(200);
        assertThat(log).contains(path + " was refused, as it is over the limit of " + Excess.FILE.setting);
    }

    @Test
    void aMappingThatNeedsALostParameterNamesTheCause() {
        var answer = Excess.FILE.post(client, "/button", "");

        assertThat(answer.status()).isEqualTo(413);
        assertThat(answer.text()).contains(Excess.FILE.message);
    }

    @Test
    void theApplicationsUploadHandlerWinsOverDivasPage() {
        var answer = Excess.FILE.post(client, "/owners/classic", "");

        assertThat(answer.header("X-Answer")).isEqualTo("ours");
        assertThat(answer.text()).contains("Whitelabel");
    }

    @Test
    void aButtonOfAFormIsNoSaveInAControllerWithoutDivaEither() {
        var answer = client.post("/old/model", fields("title", "Demo", "_diva", "add guests"));

        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.text()).contains("FormHelper.bind");
    }

    @Test
    void aRefusedButtonLeavesTheModelAttributeAsItWas() {
        assertThat(client.post("/kept", fields("name", "Saved")).body()).isEqualTo("Saved");

        assertThat(client.post("/kept", fields("name", "Typed", "_diva", "add guests"))
                        .status())
                .isEqualTo(400);
        assertThat(KEPT.getName()).isEqualTo("Saved");
    }

    @ParameterizedTest
    @ValueSource(strings = {"kept", "fresh", "parent"})
    void bindAfterSpringsBinderWarnsOnce(String handler, CapturedOutput log) {
        for (int i = 0; i < 2; i++) {
            assertThat(client.post("/owners/" + handler, fields("name", "Demo", "id", "7"))
                            .body())
                    .isEqualTo("true");
        }

        assertThat(log.getAll().lines().filter(line -> line.contains(ADVICE)))
                .singleElement()
                .asString()
                .contains("WARN", "Owners." + handler);
    }

    @ParameterizedTest
    @ValueSource(strings = {"unbound", "locked", "filter", "classic"})
    void otherModelAttributesCauseNoWarning(String handler, CapturedOutput log) {
        assertThat(client.post("/owners/" + handler, fields("name", "Demo")).status())
                .isEqualTo(200);
        assertThat(log).doesNotContain(ADVICE);
    }

    @Test
    void aWriteThatFailsIsTheServersFaultAndAShortPostIsNot(@TempDir Path folder) {
        Throwable failedWrite = catchThrowable(() -> Files.createFile(folder.resolve("gone/part.tmp")));

        assertThat(Truncation.of(new IllegalStateException(failedWrite)).fault())
                .isSameAs(failedWrite);
        assertThat(Truncation.of(new IllegalStateException(new IOException("Ended early")))
                        .fault())
                .isNull();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anUploadFolderThatCannotBeWrittenIsTheServersFault(boolean csrf, @TempDir Path folder, CapturedOutput log)
            throws IOException {
        Path uploads = Files.createDirectory(folder.resolve("uploads"));
        try (Site broken = Site.start(
                csrf ? Site.Secured.class : Site.Open.class, "spring.servlet.multipart.location=" + uploads)) {
            Client visitor = broken.client();
            String token = csrf ? visitor.get("/forms/upload").token() : "";
            Files.delete(uploads);
            Files.createFile(uploads);

            for (String path : List.of("/forms/upload", "/annotated")) {
                int start = log.length();
                var answer =
                        visitor.postMultipart(path, fields("scan", new Client.Upload("a.txt", "x"), "_csrf", token));

                assertThat(answer.status()).as(path).isEqualTo(500);
                assertThat(answer.text())
                        .contains("This form cannot be used just now")
                        .doesNotContain(uploads.toString());
                assertThat(log.getAll().substring(start)).contains("ERROR", uploads.toString());
            }
            assertThat(broken.saved()).isEmpty();
        }
    }
}

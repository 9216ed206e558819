package io.github.formdiva.sample.react;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.DivaForms;
import io.github.formdiva.FormDiva;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.Submission;
import io.github.formdiva.web.FormHelper;
import jakarta.servlet.http.HttpServletRequest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartHttpServletRequest;

/** Bare pages around the gallery's forms and those of react/forms.yml, whose answers a test can hold back. */
@RestController
class FixturePages {

    private static final String PAGE = """
            <!DOCTYPE html>
            <html xmlns="http://www.w3.org/1999/xhtml" lang="en"><head><title>Fixture</title>
            <link rel="icon" href="%s/icon.svg"/>%s</head><body><main><h1>Fixture</h1>%s</main></body></html>""";

    /** The value of each request's button, and the size of its files. */
    final List<String> actions = new CopyOnWriteArrayList<>();

    /** The parameters' names in each request of a button or the script. */
    final List<Set<String>> parameters = new CopyOnWriteArrayList<>();

    final List<Long> uploads = new CopyOnWriteArrayList<>();
    final List<Map<String, Object>> saved = new CopyOnWriteArrayList<>();
    volatile Supplier<Map<String, Object>> stored = HashMap::new;
    volatile Submission<?> lastSubmission;
    volatile boolean redirects;

    /** A parameter without which the handler refuses a post, or null. */
    volatile String needed;

    private final DivaForms own = DivaForms.load(new ClassPathResource("react/forms.yml"));
    private final AtomicReference<Hold> nextHold = new AtomicReference<>();
    private final DivaForms gallery;
    private final FormHelper forms;

    /** An answer that is ready, and waits. */
    static final class Hold {
        private final CountDownLatch arrived = new CountDownLatch(1);
        private final CountDownLatch released = new CountDownLatch(1);

        void awaitRequest() throws InterruptedException {
            assertThat(arrived.await(30, TimeUnit.SECONDS)).isTrue();
        }

        void release() {
            released.countDown();
        }
    }

    FixturePages(DivaForms gallery, FormHelper forms) {
        this.gallery = gallery;
        this.forms = forms;
    }

    void reset() {
        Stream.of(parameters, actions, uploads, saved).forEach(List::clear);
        stored = HashMap::new;
        redirects = false;
        needed = null;
        nextHold.set(null);
    }

    Hold holdNextAnswer() {
        Hold hold = new Hold();
        nextHold.set(hold);
        return hold;
    }

    /** The layout is {@code whole}, {@code pieces}, {@code pair} (with the prefixes a and b) or {@code empty}. */
    @RequestMapping("/fixture/{layout}/{name}")
    ResponseEntity<String> page(@PathVariable String layout, @PathVariable String name, HttpServletRequest request)
            throws InterruptedException {
        String action = request.getParameter("_diva");
        if (action != null && redirects) {
            return ResponseEntity.status(HttpStatus.FOUND)
                    .header("Location", request.getRequestURI())
                    .build();
        }
        if (action != null && needed != null && request.getParameter(needed) == null) {
            return ResponseEntity.badRequest().build();
        }
        FormDiva form = own.names().contains(name) ? own.get(name) : gallery.get("gallery-" + name);
        StringBuilder assets = new StringBuilder();
        StringBuilder body = new StringBuilder();
        for (FormDiva each :
                layout.equals("pair") ? List.of(form.withPrefix("a"), form.withPrefix("b")) : List.of(form)) {
            RenderedForm rendered = bind(each);
            assets.append(rendered.assets());
            body.append(
                    layout.equals("empty")
                            ? ""
                            : "<form method='%s' action='%s' enctype='%s'>%s<button class='save'>Save</button></form>"
                                    .formatted(
                                            name.endsWith("-get") ? "get" : "post",
                                            request.getRequestURI(),
                                            rendered.enctype(),
                                            layout.equals("pieces") ? pieces(rendered) : rendered.html()));
        }
        if (action != null) {
            record(action, request);
        }
        return ResponseEntity.ok()
                .header("Content-Type", "text/html;charset=UTF-8")
                .body(PAGE.formatted(request.getContextPath(), assets, body));
    }

    private RenderedForm bind(FormDiva form) {
        var submission = forms.bind(form, stored.get());
        lastSubmission = submission;
        if (submission.isValid()) {
            saved.add(submission.apply());
        }
        return submission.isSubmitted() ? submission.form() : forms.generate(form, stored.get());
    }

    private static String pieces(RenderedForm form) {
        return form.fields().stream()
                .map(field -> field.label() + field.commentHtml() + field.input() + field.errorsHtml())
                .collect(Collectors.joining("", form.errorSummary(), form.hidden()));
    }

    private void record(String action, HttpServletRequest request) throws InterruptedException {
        if (request instanceof MultipartHttpServletRequest parts) {
            parts.getFileMap().values().forEach(file -> uploads.add(file.getSize()));
        }
        parameters.add(Set.copyOf(request.getParameterMap().keySet()));
        actions.add(action);
        Hold hold = nextHold.getAndSet(null);
        if (hold != null) {
            hold.arrived.countDown();
            assertThat(hold.released.await(60, TimeUnit.SECONDS)).isTrue();
        }
    }
}

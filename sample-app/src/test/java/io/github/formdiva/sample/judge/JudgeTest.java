package io.github.formdiva.sample.judge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.DivaForms;
import io.github.formdiva.FormDiva;
import io.github.formdiva.Submission;
import io.github.formdiva.error.DefinitionException;
import io.github.formdiva.sample.browser.BrowserTest;
import io.github.formdiva.web.FormHelper;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.mock.web.MockMultipartHttpServletRequest;
import org.springframework.validation.ObjectError;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Enters texts into Diva's markup in Chromium, and binds what it would post. {@code -Ddiva.seed=7} gives others. */
class JudgeTest extends BrowserTest {

    private static final int PATTERNS = 80;

    private final long seed = Long.getLong("diva.seed", 1);
    private final Texts texts = new Texts(new Random(seed));
    private final List<Verdict> verdicts = new ArrayList<>();

    @Autowired
    private FormHelper forms;

    @BeforeEach
    void openEmptyPage() throws IOException {
        browser.driver().get("about:blank");
        browser.driver().executeScript(new ClassPathResource("judge/enter.js").getContentAsString(UTF_8));
    }

    @AfterEach
    void endRequest() {
        RequestContextHolder.resetRequestAttributes();
    }

    @Test
    void theServerAgreesWithChromiumExceptWhereTheManualSays() throws IOException {
        judgeTexts();
        judgeMeasures();
        judgeChoices();
        judgeModel();

        assertAgreement();
        String manual = Files.readString(Path.of("../docs/browser-checks.md"));
        for (Difference difference : Difference.values()) {
            assertThat(verdicts.stream().anyMatch(it -> !it.agrees() && difference.covers.test(it)))
                    .as("%s occurs", difference)
                    .isTrue();
            assertThat(manual).contains("| " + difference.title + " |");
        }
    }

    @Test
    void aPatternMeansWhatItMeansInHtmlOrElseInJava() {
        Stream<String> known = Stream.of(
                "[a-z0-9-]+", "[0-9\\s]+", "[\\w--\\d]+", "[^]+", "(?<x>a)?b\\k<x>", "a\\b.", "a|b1", ".+", "\\S+");
        for (String pattern : Stream.concat(
                        known, Stream.generate(texts::pattern).limit(PATTERNS))
                .toList()) {
            boolean isHtml = (Boolean) browser.driver()
                    .executeScript("try { return !!new RegExp(arguments[0], 'v') } catch { return false }", pattern);
            FormDiva form;
            try {
                form = FormDiva.builder("judged")
                        .field("x", field -> field.set("pattern", pattern))
                        .build();
            } catch (DefinitionException e) {
                assertThat(isHtml)
                        .as("Chromium reads %s, which is a mistake here", pattern)
                        .isFalse();
                continue;
            }
            List<Verdict> own = judge(
                    pattern,
                    form,
                    HashMap::new,
                    texts.words(15).stream()
                            .filter(text -> text.matches("[^ \u00A0](.*[^ \u00A0])?"))
                            .toList());
            if (isHtml) {
                assertThat(own.get(0).control().hasAttr("pattern"))
                        .as("%s reaches the browser", pattern)
                        .isTrue();
            } else if (isJava(pattern)) {
                own.stream()
                        .filter(it -> it.text().matches("\\p{ASCII}+"))
                        .forEach(it -> assertThat(it.errors().isEmpty())
                                .as("as in Java: %s", it)
                                .isEqualTo(it.text().matches(pattern)));
            }
        }

        assertAgreement();
    }

    @Test
    void aStoredColourIsShownAsChromiumReadsItAndKept() {
        FormDiva form = form("fields: [{n: x, t: color}]");
        for (String stored : texts.colours()) {
            String markup = render(form, Map.of("x", stored));
            Answer untouched = ask(markup, Collections.singletonList(null)).get(0);
            String shown = untouched.posted().get(0).get(1);
            String read = ask(markup, List.of(stored)).get(0).posted().get(0).get(1);

            for (int i = 1; i < shown.length(); i += 2) {
                // A channel that lies halfway may be rounded either way.
                int distance = Integer.parseInt(shown, i, i + 2, 16) - Integer.parseInt(read, i, i + 2, 16);
                assertThat(distance)
                        .as("%s is %s, and shown as %s", stored, read, shown)
                        .isBetween(-1, 1);
            }
            assertThat(bind(form, new HashMap<>(Map.of("x", stored)), untouched.posted())
                            .changed())
                    .as(stored)
                    .isEmpty();
        }
    }

    private void judgeTexts() {
        for (String type : List.of("text", "search", "tel", "password")) {
            fields(type, texts.words(20), "", "required: true", "minlength: 2, maxlength: 4", "pattern: '[a-z0-9-]+'");
        }
        fields(
                "text",
                texts.words(20),
                "extra: 'required pattern=\"[0-9\\s-]+\"'",
                "attributes: {minlength: 3}",
                "pattern: '(?i)b+'");
        fields("textarea", texts.lines(), "required: true", "minlength: 2, maxlength: 4");
        fields("email", texts.emails(), "required: true", "multiple: true", "multiple: true, pattern: '.+[.]com'");
        fields("url", texts.urls(), "required: true");
        fields("color", texts.colours(), "", "required: true");
    }

    private void judgeMeasures() {
        fields(
                "number",
                texts.numbers(),
                "",
                "required: true, min: 1, max: 10",
                "min: 0.5",
                "step: 1",
                "step: 0.05",
                "min: 1, step: 2",
                "step: any, max: 19.99",
                "default: 5");
        for (Object stored : List.of(5, "5", 2.5, new BigDecimal("7"))) {
            stored("t: number", stored, texts.numbers());
        }
        stored("t: number, step: 2", 3, texts.numbers());
        List<String> slid = List.of("0", "1", "2.5", "4", "7", "10", "11", "100", "101", "-1");
        fields("range", slid, "", "min: 1, max: 10, step: 3", "step: 0.5");
        fields("slider", slid, "min: 2, max: 7, step: any");
        fields(
                "date",
                texts.dates(),
                "required: true",
                "min: 2028-02-29, max: 2030-06-30",
                "step: 7",
                "min: 2028-01-01, step: 2");
        fields("month", texts.months(), "required: true", "min: 2028-02, max: 2030-06", "step: 3");
        fields("week", texts.weeks(), "required: true", "min: 2028-W09, max: 2030-W26", "step: 2");
        fields(
                "time",
                texts.times(),
                "required: true",
                "min: '09:00', max: '17:00'",
                "min: '22:00', max: '06:00'",
                "step: 900",
                "step: 1",
                "step: any");
        fields(
                "datetime-local",
                texts.moments(),
                "required: true",
                "min: '2028-02-29T12:00', max: '2030-06-30T12:00'",
                "step: 1800");
    }

    private void judgeChoices() {
        fields("checkbox", List.of("", "true"), "", "required: true");
        for (String type : List.of("select", "radio")) {
            fields(type, List.of("", "a", "b"), "values: [a, b]", "values: [a, b], required: true");
        }
        for (String type : List.of("scrollingList", "checkbox")) {
            fields(
                    type,
                    List.of("", "a", "a,b"),
                    "values: [a, b]",
                    "values: [a, b], required: true",
                    "values: [a, b], max: 1");
        }
        fields("file", List.of("", "a.zip", "a.txt"), "", "required: true", "accept: application/zip");
    }

    private void judgeModel() {
        properties(
                texts::numbers,
                "price",
                "budget",
                "amount",
                "total",
                "pieces",
                "rate",
                "weight",
                "share",
                "seats",
                "visits",
                "balance",
                "price, step: 0.05",
                "amount, step: 0.05");
        properties(() -> texts.words(40), "code", "nick", "slug", "phone", "secret", "word", "note", "grade");
        properties(texts::emails, "mail");
        properties(texts::urls, "link");
        properties(texts::dates, "due");
        properties(() -> List.of("", "true"), "agreed");
    }

    private void fields(String type, List<String> entered, String... rules) {
        for (String rule : rules) {
            String field = "{n: x, t: " + type + ", " + rule + "}";
            judge(field, form("fields: [" + field + "]"), HashMap::new, entered);
        }
    }

    private void stored(String keys, Object value, List<String> entered) {
        String field = "{n: x, " + keys + "}";
        String title = field + " on the " + value.getClass().getSimpleName() + " " + value;
        judge(title, form("fields: [" + field + "]"), () -> new HashMap<>(Map.of("x", value)), entered);
    }

    private void properties(Supplier<List<String>> entered, String... fields) {
        for (String field : fields) {
            FormDiva form = form("{model: " + Measures.class.getName() + ", fields: [{n: " + field + "}]}");
            judge(field, form, Measures::new, entered.get());
        }
    }

    private List<Verdict> judge(String field, FormDiva form, Supplier<Object> target, List<String> entered) {
        String markup = render(form, target.get());
        Element control = Jsoup.parse(markup).expectFirst("[name]:not([type=hidden])");
        List<Answer> answers = ask(markup, entered);
        List<Verdict> own = new ArrayList<>();
        for (int i = 0; i < entered.size(); i++) {
            String text = entered.get(i);
            boolean mayBeShort = control.hasAttr("minlength") && !text.isEmpty() && text.length() <= 3;
            Answer answer = mayBeShort ? askByKeyboard(markup, text) : answers.get(i);
            own.add(new Verdict(field, control, text, true, answer.isValid(), errors(form, target, answer.posted())));
            if (!answer.isWhole()) {
                // To cut or drop a text is to refuse it.
                List<List<String>> forced = List.of(List.of(control.attr("name"), text));
                own.add(new Verdict(field, control, text, false, false, errors(form, target, forced)));
            }
        }
        verdicts.addAll(own);
        return own;
    }

    private void assertAgreement() {
        System.out.println("Chromium judged " + verdicts.size() + " entries, with the seed " + seed);
        assertThat(verdicts.stream().map(Verdict::browserAccepts).distinct()).hasSize(2);
        List<String> unexplained = verdicts.stream()
                .filter(it ->
                        !it.agrees() && Arrays.stream(Difference.values()).noneMatch(known -> known.covers.test(it)))
                .map(Verdict::toString)
                .toList();
        assertThat(String.join("\n", unexplained))
                .as("disagreements with the seed %d", seed)
                .isEmpty();
    }

    /** Each posted entry is a name and a value, with a third item if it is a file. */
    private record Answer(boolean isWhole, boolean isValid, List<List<String>> posted) {
        @SuppressWarnings("unchecked")
        static Answer of(Object json) {
            Map<?, ?> map = (Map<?, ?>) json;
            return new Answer(
                    (Boolean) map.get("whole"), (Boolean) map.get("valid"), (List<List<String>>) map.get("posted"));
        }
    }

    private List<Answer> ask(String markup, List<String> entered) {
        Object answers = browser.driver().executeScript("return judge.ask(...arguments)", markup, entered);
        return ((List<?>) answers).stream().map(Answer::of).toList();
    }

    /** Slower, but Chromium checks {@code minlength} only for text that no script has entered. */
    private Answer askByKeyboard(String markup, String text) {
        browser.driver().executeScript("judge.open(arguments[0])[0].focus()", markup);
        browser.driver().executeCdpCommand("Input.insertText", Map.of("text", text));
        return Answer.of(browser.driver().executeScript("return judge.read(true)"));
    }

    private String render(FormDiva form, Object data) {
        RequestContextHolder.setRequestAttributes(new ServletRequestAttributes(new MockHttpServletRequest("GET", "/")));
        return forms.generate(form, data).html().toString();
    }

    private List<String> errors(FormDiva form, Supplier<Object> target, List<List<String>> posted) {
        return bind(form, target.get(), posted).errors().getAllErrors().stream()
                .map(ObjectError::getCode)
                .toList();
    }

    private Submission<Object> bind(FormDiva form, Object target, List<List<String>> posted) {
        var request = new MockMultipartHttpServletRequest();
        for (List<String> entry : posted) {
            if (entry.size() == 2) {
                request.addParameter(entry.get(0), entry.get(1));
            } else {
                request.addFile(new MockMultipartFile(
                        entry.get(0), entry.get(1), null, new byte[entry.get(1).length()]));
            }
        }
        RequestContextHolder.setRequestAttributes(new ServletRequestAttributes(request));
        return forms.bind(form, target);
    }

    private static FormDiva form(String yaml) {
        return DivaForms.load(new ByteArrayResource(yaml.getBytes(UTF_8)) {
                    @Override
                    public String getFilename() {
                        return "judged.yml";
                    }
                })
                .get("judged");
    }

    private static boolean isJava(String pattern) {
        try {
            Pattern.compile(pattern);
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }
}

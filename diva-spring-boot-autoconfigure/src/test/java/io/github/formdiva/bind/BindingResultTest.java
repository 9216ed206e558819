package io.github.formdiva.bind;

import static io.github.formdiva.bind.Posts.FORMS;
import static io.github.formdiva.bind.Posts.form;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.FormDiva;
import io.github.formdiva.test.FormPage;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

class BindingResultTest {

    private static final FormDiva FORM = form("""
            fields:
              - name
              - {name: age, type: number}
              - {name: news, type: checkbox, default: true}
              - {name: pw, type: password}
              - {name: lines, type: rows, fields: [{name: qty, type: number}]}
            """);

    public static class Signup {
        @NotBlank(message = "Give a name")
        public String name;

        public int age;
        public boolean news = true;
        public String pw;
        public List<Line> lines = new ArrayList<>();
    }

    public static class Line {
        public Integer qty;
    }

    public static class Pair {
        @Valid
        public Signup first = new Signup();
    }

    record Fixed(String name, int age, Boolean news, String pw, List<FixedLine> lines) {}

    record FixedLine(Integer qty) {}

    @RestController
    @RequestMapping(produces = "text/html;charset=UTF-8")
    static class Pages {

        @InitBinder
        void useFields(WebDataBinder binder) {
            binder.initDirectFieldAccess();
        }

        @GetMapping("/{path}")
        String blank(@PathVariable String path, @RequestParam(defaultValue = "0") int rows) {
            FormDiva form = path.equals("pair") ? FORM.withPrefix("first") : FORM;
            return "<form method=post>"
                    + form.prefill(Map.of("lines", Collections.nCopies(rows, Map.of())))
                            .html();
        }

        @PostMapping("/bean")
        String bean(@Valid @ModelAttribute Signup signup, BindingResult result) {
            return FORMS.generate(FORM, result).html();
        }

        @PostMapping("/record")
        String record(@Valid @ModelAttribute Fixed fixed, BindingResult result) {
            return FORMS.generate(FORM, result).html();
        }

        @PostMapping("/pair")
        String pair(@Valid @ModelAttribute Pair pair, BindingResult result) {
            return FORMS.generate(FORM.withPrefix("first"), result).html();
        }
    }

    private static FormPage open(String url) {
        return FormPage.open(MockMvcBuilders.standaloneSetup(new Pages()).build(), url);
    }

    private static Document answer(FormPage page) throws Exception {
        return Jsoup.parse(page.result().getResponse().getContentAsString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"/bean", "/record"})
    void showsRejectedValuesWithOurWords(String path) throws Exception {
        FormPage page = open(path + "?rows=2")
                .fill("name", "Demo")
                .fill("age", "1.5")
                .choose("news")
                .fill("pw", "s3cret")
                .fill("lines[0].qty", "2")
                .fill("lines[1].qty", "2.5")
                .submit();

        assertThat(Stream.of("name", "age", "lines[0].qty", "lines[1].qty", "news")
                        .map(page::value))
                .containsExactly("Demo", "1.5", "2", "2.5", "");
        assertThat(answer(page).select("input[aria-invalid]").eachAttr("name")).containsExactly("age", "lines[1].qty");
        assertThat(answer(page).html())
                .contains("Enter a whole number for “Age”")
                .doesNotContain("s3cret", "java.lang", "Failed");
    }

    @Test
    void showsTheValidatorsMessages() throws Exception {
        assertThat(answer(open("/bean").submit()).text()).contains("Give a name", "Fill in “Age”");
    }

    @Test
    void aPrefixMayNameAPropertyOfTheTarget() throws Exception {
        FormPage page = open("/pair").fill("first.age", "7").submit();

        assertThat(page.value("first.age")).isEqualTo("7");
        assertThat(answer(page).select("input[aria-invalid]").eachAttr("name")).containsExactly("first.name");
    }
}

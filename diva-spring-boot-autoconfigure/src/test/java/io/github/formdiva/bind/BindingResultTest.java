package io.github.formdiva.bind;

import static io.github.formdiva.bind.Posts.FORMS;
import static io.github.formdiva.bind.Posts.form;
import static io.github.formdiva.bind.Posts.open;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.FormDiva;
import io.github.formdiva.support.PostedForm;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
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
    static class Pages {

        @InitBinder
        void useFields(WebDataBinder binder) {
            binder.initDirectFieldAccess();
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

    private static PostedForm send(String path, PostedForm page) throws Exception {
        return PostedForm.of(MockMvcBuilders.standaloneSetup(new Pages())
                .build()
                .perform(MockMvcRequestBuilders.post(path).params(page.parameters()))
                .andReturn()
                .getResponse()
                .getContentAsString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"/bean", "/record"})
    void showsRejectedValuesWithOurWords(String path) throws Exception {
        PostedForm page = open(FORM, null)
                .type("name", "Demo")
                .type("age", "1.5")
                .tick("news", false)
                .type("pw", "s3cret")
                .forge("lines[0].qty", "2")
                .forge("lines[1].qty", "2.5");

        PostedForm answer = send(path, page);

        assertThat(answer.parameters().toSingleValueMap())
                .containsAllEntriesOf(Map.of("name", "Demo", "age", "1.5", "lines[0].qty", "2", "lines[1].qty", "2.5"))
                .doesNotContainKey("news");
        assertThat(answer.page().select("input[aria-invalid]").eachAttr("name")).containsExactly("age", "lines[1].qty");
        assertThat(answer.page().html())
                .contains("Age must be a whole number")
                .doesNotContain("s3cret", "java.lang", "Failed");
    }

    @Test
    void showsTheValidatorsMessages() throws Exception {
        assertThat(send("/bean", open(FORM, null)).page().text()).contains("Give a name", "Enter a value for Age");
    }

    @Test
    void aPrefixMayNameAPropertyOfTheTarget() throws Exception {
        PostedForm answer = send("/pair", open(FORM.withPrefix("first"), null).type("first.age", "7"));

        assertThat(answer.parameters().getFirst("first.age")).isEqualTo("7");
        assertThat(answer.page().select("input[aria-invalid]").eachAttr("name")).containsExactly("first.name");
    }
}

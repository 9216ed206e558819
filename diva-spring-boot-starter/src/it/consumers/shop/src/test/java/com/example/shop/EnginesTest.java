package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.RenderedField;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.test.FormPage;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.security.test.context.support.WithMockUser;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.MvcResult;

/** Each engine, through its view resolver, writes Diva's markup unchanged and escapes Diva's text. */
@MvcSlice
@WithMockUser
class EnginesTest {
    static final List<String> ENGINES = List.of("thymeleaf", "freemarker", "mustache", "jte");

    /** Markup, and an expression in the syntax of each engine. */
    private static final String TYPED = "\"><b>Zoë</b> [[${7*7}]] [(${7*7})] {{form}} <#if> @if(x)";

    @Autowired
    MockMvc mvc;

    record Page(FormPage tab, String html, RenderedForm form) {
        Document tree() {
            return Jsoup.parse(html);
        }
    }

    @ParameterizedTest
    @FieldSource("ENGINES")
    void writesTheWholeForm(String engine) throws Exception {
        Page page = render(engine, "whole");

        assertThat(page.html()).contains(page.form().html(), page.form().assets());
        assertThat(page.tree().select("script").attr("src")).startsWith("/diva/diva.js");
        assertThat(page.tree().select("form").attr("enctype")).isEqualTo("multipart/form-data");
        assertIsTheRefusedForm(page);
    }

    @ParameterizedTest
    @FieldSource("ENGINES")
    void writesPieceByPiece(String engine) throws Exception {
        Page page = render(engine, "pieces");

        assertThat(page.html()).contains(page.form().errorSummary(), page.form().hidden());
        for (RenderedField field : page.form()) {
            assertThat(page.html())
                    .contains(String.join(" ", field.label(), field.commentHtml(), field.errorsHtml(), field.input()));
        }
        assertIsTheRefusedForm(page);
    }

    @ParameterizedTest
    @ValueSource(strings = {"thymeleaf", "freemarker", "jte"})
    void writesOneFieldByName(String engine) throws Exception {
        Page page = render(engine, "one");

        assertThat(page.html().strip()).isEqualTo(page.form().field("email").html());
    }

    @ParameterizedTest
    @FieldSource("ENGINES")
    void escapesDataValuesAndLeavesMissingOnesEmpty(String engine) throws Exception {
        assertThat(render(engine, "values").tree().select("p").eachText())
                .containsExactly("Name: " + TYPED, "Email:", "Volume:", "Photo:");
    }

    @ParameterizedTest
    @FieldSource("ENGINES")
    void readsTheTextsOfEachField(String engine) throws Exception {
        Page page = render(engine, "text");

        assertThat(page.tree().select("p").eachText())
                .startsWith(
                        "name formdiva_name text As in your <passport>",
                        "email formdiva_email email "
                                + page.form().field("email").errors().get(0));
    }

    private static void assertIsTheRefusedForm(Page refused) {
        Document page = refused.tree();
        assertThat(refused.tab().value("name")).isEqualTo(TYPED);
        assertThat(refused.tab().errors("email"))
                .isNotEmpty()
                .isEqualTo(refused.form().field("email").errors());
        assertThat(page.select("[aria-invalid]").eachAttr("name")).containsExactly("email");
        assertThat(page.select("[type=hidden]").eachAttr("name")).containsOnlyOnce("ticket", "_csrf");
        assertThat(page.select("b")).isEmpty();
    }

    private Page render(String engine, String template) throws Exception {
        FormPage tab = FormPage.open(mvc, "/engines/" + engine + "/" + template)
                .fill("name", TYPED)
                .fill("email", "no address")
                .submit();
        MvcResult result = tab.result();
        assertThat(result.getResponse().getStatus()).isEqualTo(200);
        return new Page(tab, result.getResponse().getContentAsString(StandardCharsets.UTF_8), (RenderedForm)
                result.getModelAndView().getModel().get("form"));
    }
}

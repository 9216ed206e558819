package io.github.formdiva.widget.content;

import static io.github.formdiva.widget.content.Pages.HOSTILE;
import static io.github.formdiva.widget.content.Pages.assertStaysText;
import static io.github.formdiva.widget.content.Pages.render;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.formdiva.error.DefinitionException;
import io.github.formdiva.error.UsageException;
import java.nio.charset.StandardCharsets;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.thymeleaf.autoconfigure.ThymeleafAutoConfiguration;
import org.springframework.web.servlet.ViewResolver;

class TemplateWidgetTest {

    private static final String CARD = "{name: f, type: template, template: 'card :: card', variables: {title: To}}";

    @Test
    void rendersAFragmentWithTheDataAndItsVariables() {
        Element page = thymeleaf(CARD).under("/shop").render(HOSTILE);

        assertThat(page.select("div#formdiva_f > p#formdiva_f-card > b").text()).isEqualTo("To");
        assertThat(page.select("a").attr("href")).isEqualTo("/shop/a");
        assertStaysText(page.selectFirst("i"));
    }

    @Test
    void leavesTheRequestAndTheResponseAlone() throws Exception {
        Site site = thymeleaf(CARD);
        site.request.setAttribute("title", "The page's own");

        site.render("x");

        assertThat(site.request.getAttribute("title")).isEqualTo("The page's own");
        assertThat(site.request.getAttribute("value")).isNull();
        assertThat(site.response.getContentAsString()).isEmpty();
        assertThat(site.response.getHeaderNames()).isEmpty();
        assertThat(site.response.isCommitted()).isFalse();
    }

    @Test
    void readsAViewThatWritesBytesAndIsNamedLikeTheField() {
        ViewResolver resolver = (name, locale) -> (model, request, response) -> {
            response.setContentType("text/html;charset=ISO-8859-1");
            response.getOutputStream().write(("é " + name).getBytes(StandardCharsets.ISO_8859_1));
        };
        Site site = new Site("{name: f, type: template}")
                .with(runner -> runner.withBean(ViewResolver.class, () -> resolver));

        assertThat(site.render("another-view").text()).isEqualTo("é f");
    }

    @Test
    void namesATemplateThatIsMissing() {
        assertThatThrownBy(
                        () -> thymeleaf("{type: template, template: nowhere}").render())
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("The template 'nowhere' failed");
        assertThatThrownBy(() -> new Site(CARD).render()).hasMessageContaining("No view resolver knows the template");
    }

    @Test
    void refusesAViewThatLeavesThePage() {
        assertThatThrownBy(() -> new Site("{type: template, template: 'redirect:/a'}").render())
                .isInstanceOf(DefinitionException.class)
                .hasMessageContaining("would leave the page");
    }

    @Test
    void saysThatItNeedsTheApplication() {
        assertThatThrownBy(() -> render(CARD))
                .hasMessageContainingAll("'template' needs the application", "FormHelper");
    }

    private static Site thymeleaf(String field) {
        return new Site(field, "spring.thymeleaf.prefix=classpath:/content-widgets/")
                .with(runner -> runner.withConfiguration(AutoConfigurations.of(ThymeleafAutoConfiguration.class)));
    }
}

package io.github.formdiva.autoconfigure;

import static io.github.formdiva.autoconfigure.Contexts.diva;
import static io.github.formdiva.autoconfigure.Contexts.form;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.DivaForms;
import io.github.formdiva.FormDiva;
import io.github.formdiva.support.Definitions;
import io.github.formdiva.web.FormHelper;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;

class FormBeansTest {

    record ByName(FormDiva contactForm, FormDiva contactShortForm, FormDiva signInForm, FormDiva errorForm) {}

    record ByQualifier(
            @Qualifier("contact-short") FormDiva byFormName,
            @Qualifier("contactShortForm") FormDiva byBeanName,
            @Qualifier("error") FormDiva besideAnotherBean,
            @Qualifier("contactForm") FormDiva namedLikeAFormsBean) {}

    @Test
    void formsAreInjectedByName() {
        diva(form("contact"), form("contact-short"), form("sign_in_form"), form("error"))
                .withBean("error", String.class, () -> "a view")
                .withBean(ByName.class)
                .run(context -> assertThat(context.getBean(ByName.class))
                        .extracting(
                                forms -> forms.contactForm().name(),
                                forms -> forms.contactShortForm().name(),
                                forms -> forms.signInForm().name(),
                                forms -> forms.errorForm().name())
                        .containsExactly("contact", "contact-short", "sign_in_form", "error"));
    }

    @Test
    void formsAreInjectedByQualifier() {
        diva(form("contact"), form("contactForm"), form("contact-short"), form("error"))
                .withBean("error", String.class, () -> "a view")
                .withBean(ByQualifier.class)
                .run(context -> {
                    assertThat(context.getBean(ByQualifier.class))
                            .extracting(
                                    forms -> forms.byFormName().name(),
                                    forms -> forms.byBeanName().name(),
                                    forms -> forms.besideAnotherBean().name(),
                                    forms -> forms.namedLikeAFormsBean().name())
                            .containsExactly("contact-short", "contact-short", "error", "contactForm");
                    assertThat(context.getBean("error")).isEqualTo("a view");
                });
    }

    @Test
    void clashingBeanNamesAreMistakes() {
        diva(form("contact-short"), form("contactShort"), form("order"))
                .withBean("orderForm", String.class, () -> "taken")
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .hasMessageContainingAll(
                                "Its bean would be named 'contactShortForm', like the form 'contact",
                                "Its bean would be named 'orderForm', like another bean."));
    }

    static class JavaForms {

        @Bean
        FormDiva built() {
            return FormDiva.builder("built").field("name").build();
        }

        @Bean
        FormDiva derived(DivaForms forms) {
            return forms.get("contact").derive("derived").build();
        }

        @Bean
        FormDiva billing(FormDiva contactForm) {
            return contactForm.withPrefix("billing");
        }

        @Bean
        DivaForms loaded() {
            return Definitions.load("loaded: {fields: [name]}");
        }
    }

    @Test
    void formsFromJavaAreFoundAndGetTheApplicationsTheme() {
        diva(form("contact"), "diva.theme=bootstrap5")
                .withUserConfiguration(JavaForms.class)
                .run(context -> {
                    DivaForms forms = context.getBean(DivaForms.class);

                    assertThat(forms.names()).containsExactly("contact", "built", "derived", "loaded");
                    assertThat(forms.names())
                            .allSatisfy(name -> assertThat(
                                            forms.get(name).generate().html())
                                    .contains("form-control"));
                    assertThat(context.getBean("built")).isSameAs(forms.get("built"));
                    assertThat(context.getBean("loaded", DivaForms.class).get("loaded"))
                            .isSameAs(forms.get("loaded"));
                    assertThat(forms.get("contact")).isSameAs(context.getBean("contactForm"));
                });
    }

    @Test
    void aFormFromJavaCannotTakeADeclaredName() {
        diva(form("contact"), form("built"))
                .withUserConfiguration(JavaForms.class)
                .run(context -> assertThat(context)
                        .getFailure()
                        .hasMessageContaining("A form with this name is also defined at"));
    }

    @Test
    void aFormThatIsNoBeanGetsTheThemeThroughTheHelper() {
        FormDiva form = FormDiva.builder("local").field("name").build();

        diva("diva.theme=bootstrap5")
                .run(context -> assertThat(Contexts.inRequest(
                                Locale.ENGLISH,
                                () -> context.getBean(FormHelper.class)
                                        .generate(form)
                                        .html()))
                        .contains("form-control"));
    }
}

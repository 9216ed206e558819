package io.github.formdiva.autoconfigure;

import static io.github.formdiva.autoconfigure.Contexts.diva;
import static io.github.formdiva.autoconfigure.Contexts.form;
import static io.github.formdiva.autoconfigure.Contexts.generate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.formdiva.ChoiceSource;
import io.github.formdiva.DivaForms;
import io.github.formdiva.FormDiva;
import io.github.formdiva.Theme;
import io.github.formdiva.error.UsageException;
import io.github.formdiva.web.FormHelper;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.ConfigDataApplicationContextInitializer;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.converter.Converter;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;

class DivaAutoConfigurationTest {

    record Code(String text) {}

    record Voucher(@Size(max = 8) String name, Code code) {}

    private static Document blank(ApplicationContext context, String form) {
        return Jsoup.parse(context.getBean(DivaForms.class).get(form).generate().html());
    }

    @Test
    void havingNoFormsIsNoMistake() {
        diva().run(context ->
                assertThat(context.getBean(DivaForms.class).names()).isEmpty());
    }

    @Test
    void theHelperSaysWhenThereIsNoRequest() {
        diva(form("contact"))
                .run(context -> assertThatThrownBy(
                                () -> context.getBean(FormHelper.class).generate(context.getBean(FormDiva.class)))
                        .isInstanceOf(UsageException.class)
                        .hasMessageStartingWith("FormHelper needs a web request"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "jakarta.persistence",
                "jakarta.validation",
                "org.springframework.security",
                "jakarta.servlet",
                "org.springframework.data"
            })
    void eachIntegrationIsOptional(String absent) {
        diva(form("contact")).withClassLoader(new FilteredClassLoader(absent)).run(context -> {
            assertThat(blank(context, "contact").select("input[name=name]")).hasSize(1);
            assertThat(context.containsBean("divaPersistence")).isEqualTo(!absent.endsWith("persistence"));
            assertThat(context.containsBean("divaConstraints")).isEqualTo(!absent.endsWith("validation"));
            assertThat(context.containsBean("divaAggregates")).isEqualTo(!absent.endsWith("data"));
            assertThat(context.containsBean("divaGuard")).isEqualTo(!absent.matches(".*(security|servlet)"));
            assertThat(context.containsBean("formHelper")).isEqualTo(!absent.endsWith("servlet"));
        });
    }

    @Test
    void settingsStandInForKeysThatAFormLeavesOut() {
        diva(
                        form("a"),
                        form("b"),
                        "diva.forms.b.label_class=own",
                        "diva.label-class=l",
                        "diva.input-class=i",
                        "diva.id-base=x_")
                .run(context -> {
                    assertThat(blank(context, "a").select("label.l[for=x_name], input.i#x_name"))
                            .hasSize(2);
                    assertThat(blank(context, "b").select("label").attr("class"))
                            .isEqualTo("own");
                });
    }

    @Test
    void anEmptyIdBaseMakesTheNamesTheIds() {
        diva(form("a"), "diva.id-base=")
                .run(context -> assertThat(blank(context, "a").select("input").attr("id"))
                        .isEqualTo("name"));
    }

    @Test
    void aChoiceSourceLearnsWhoAsks() {
        ChoiceSource echo = asking -> List.of(asking.field(), asking.locale().toString(), asking.dependsOn("size"));
        diva(
                        "diva.forms.a.fields[0].name=kind",
                        "diva.forms.a.fields[1].name=size",
                        "diva.forms.a.fields[1].default=large",
                        "diva.forms.a.fields[2].name=pick",
                        "diva.forms.a.fields[2].type=radio",
                        "diva.forms.a.fields[2].choices=echo",
                        "diva.forms.a.fields[2].depends_on=kind,size")
                .withBean("echo", ChoiceSource.class, () -> echo)
                .run(context -> assertThat(Jsoup.parse(
                                        generate(context, "a", Locale.GERMAN).html())
                                .select("[name=pick]")
                                .eachAttr("value"))
                        .containsExactly("pick", "de", "large"));
    }

    @Test
    void formsComeFromConfigurationFilesWithProfilesAndPlaceholders() {
        diva("spring.config.location=classpath:" + Contexts.HOME + "config/", "spring.profiles.active=wide")
                .withInitializer(new ConfigDataApplicationContextInitializer())
                .run(context -> {
                    Document contact = blank(context, "contact");
                    assertThat(contact.select("option").eachAttr("value"))
                            .containsSubsequence("NO", "on", "01234", "1.10");
                    assertThat(contact.select("label.wide").text()).isEqualTo("Demo shop code");
                    assertThat(blank(context, "search").select("input[type=search]"))
                            .hasSize(1);
                });
    }

    @Test
    void aRestartReadsTheFilesAgainThroughItsOwnClassLoader(@TempDir Path classes) throws IOException {
        Path file = Files.createDirectory(classes.resolve("diva")).resolve("edited.yml");
        for (String field : List.of("before", "after")) {
            Files.writeString(file, "fields: [" + field + "]");
            try (var loader = new URLClassLoader(
                    new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
                new ApplicationContextRunner()
                        .withConfiguration(AutoConfigurations.of(DivaAutoConfiguration.class))
                        .withClassLoader(loader)
                        .run(context -> assertThat(
                                        blank(context, "edited").select("input").attr("name"))
                                .isEqualTo(field));
            }
        }
    }

    @Test
    void theOnlyThemeBeanIsTheDefault() {
        var one = diva(form("contact")).withBean("dark", Theme.class, () -> new Contexts.Shade("dark", "dark"));
        var two = one.withBean("light", Theme.class, () -> new Contexts.Shade("light", "light"));

        one.run(context -> assertThat(blank(context, "contact").select("input").attr("class"))
                .isEqualTo("dark"));
        two.run(context -> assertThat(blank(context, "contact").select("input").attr("class"))
                .isEmpty());
        two.withPropertyValues("diva.theme=light")
                .run(context -> assertThat(
                                blank(context, "contact").select("input").attr("class"))
                        .isEqualTo("light"));
    }

    static class InjectingForms {

        @Bean
        ChoiceSource names(FormDiva voucherForm) {
            return context -> List.of(voucherForm.name());
        }

        @Bean
        MessageSource messageSource(FormDiva voucherForm) {
            var messages = new StaticMessageSource();
            messages.addMessage("diva.voucher.name.label", Locale.GERMAN, "Gutschein");
            return messages;
        }

        @Bean
        LocalValidatorFactoryBean validator(FormDiva voucherForm) {
            return new LocalValidatorFactoryBean();
        }

        @Bean
        ConversionService mvcConversionService(FormDiva voucherForm) {
            var service = new DefaultConversionService();
            service.addConverter(Code.class, String.class, code -> "#" + code.text());
            return service;
        }
    }

    @Test
    void theBeansThatFormsUseMayInjectForms() {
        diva(
                        "diva.forms.voucher.model=" + Voucher.class.getName(),
                        "diva.forms.voucher.fields[0]=name",
                        "diva.forms.voucher.fields[1].name=code",
                        "diva.forms.voucher.fields[1].default=A1",
                        "diva.forms.pick.fields[0].name=which",
                        "diva.forms.pick.fields[0].type=select",
                        "diva.forms.pick.fields[0].choices=names")
                .withAllowCircularReferences(false)
                .withUserConfiguration(InjectingForms.class)
                .run(context -> {
                    assertThat(generate(context, "voucher", Locale.GERMAN).html())
                            .contains("Gutschein", "maxlength=\"8\"");
                    assertThat(blank(context, "pick").select("option").eachAttr("value"))
                            .contains("voucher");
                    assertThat(context.getBean("voucherForm", FormDiva.class)
                                    .generate(new Voucher("a", new Code("B2")))
                                    .html())
                            .contains("value=\"#B2\"");
                });
    }

    static class CodeWriter implements Converter<Code, String> {
        @Override
        public String convert(Code code) {
            return "#" + code.text();
        }
    }

    @Test
    void converterBeansCountWithoutSpringMvc() {
        diva(form("contact"))
                .withBean(CodeWriter.class)
                .run(context -> assertThat(context.getBean(FormDiva.class)
                                .generate(Map.of("name", new Code("B2")))
                                .html())
                        .contains("value=\"#B2\""));
    }
}

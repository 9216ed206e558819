package io.github.formdiva.bind;

import static io.github.formdiva.bind.Posts.create;
import static io.github.formdiva.bind.Posts.errors;
import static io.github.formdiva.bind.Posts.form;
import static io.github.formdiva.bind.Posts.inTransaction;
import static io.github.formdiva.bind.Posts.map;
import static io.github.formdiva.bind.Posts.open;
import static io.github.formdiva.bind.Posts.post;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.formdiva.FormDiva;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.Widget;
import io.github.formdiva.error.DataException;
import io.github.formdiva.error.DefinitionException;
import io.github.formdiva.error.UsageException;
import io.github.formdiva.support.PostedForm;
import io.github.formdiva.support.TestApplication;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import jakarta.validation.Validation;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Field;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.ui.ExtendedModelMap;
import org.springframework.util.SerializationUtils;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Validator;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;
import org.springframework.validation.beanvalidation.SpringValidatorAdapter;

/** What an application keeps when it moves to Diva: validators, error codes, labels and the values of its options. */
class ExistingApplicationTest {

    interface Strict {}

    public static class Member {
        @NotBlank
        @Size(min = 3, groups = Strict.class)
        public String name = "Stored";

        @Min(18)
        public Integer age = 30;

        public String note = "undeclared";
    }

    private static final FormDiva FORM = form("{model: ~ExistingApplicationTest.Member, fields: [name, age]}");

    @Test
    void aValidatorSeesThePostedValuesAndCannotChangeTheTarget() {
        var member = new Member();
        List<Object> seen = new ArrayList<>();
        var submission = post(FORM, member, "name", "Posted", "age", "20");
        submission.set("age", 21);

        submission.validate(Validator.forInstanceOf(Member.class, (posted, errors) -> {
            seen.addAll(List.of(posted.name, posted.age, errors.getFieldValue("name"), errors.getFieldValue("note")));
            posted.note = "changed";
            errors.rejectValue("name", "taken");
        }));

        assertThat(seen).containsExactly("Posted", 21, "Posted", "undeclared");
        assertThat(member).extracting("name", "note").containsExactly("Stored", "undeclared");
        assertThat(submission.form().field("name").errors()).containsExactly("That Name isn't free");
        assertThatThrownBy(() -> submission.validate(Validator.forType(String.class, (text, errors) -> {})))
                .isInstanceOf(UsageException.class);
    }

    @Test
    void aValidatorTakesHintsAndRepeatsNoError() {
        var validator = new SpringValidatorAdapter(
                Validation.buildDefaultValidatorFactory().getValidator());
        var member = new Member();
        member.age = 1;

        assertThat(errors(post(FORM, member, "name", "", "age", "x").validate(validator)))
                .containsExactly("name:required", "age:integer");
        assertThat(errors(post(FORM, member, "name", "Al", "age", "20").validate(validator, Strict.class)))
                .containsExactly("name:Size");
        assertThat(errors(post(FORM, member).validate(validator))).isEmpty();
    }

    @Test
    void errorsCarrySpringsCodesAndSurviveASession() {
        var submission = create(FORM, Member.class, "name", "", "age", "x");
        var model = new ExtendedModelMap();
        submission.addTo(model, "applicant");
        var result = (BindingResult) model.get(BindingResult.MODEL_KEY_PREFIX + "applicant");

        assertThat(submission.errors().getFieldError("name").getCodes())
                .contains("NotBlank.demo.name", "NotBlank.name", "NotBlank", "required.name")
                .endsWith("required");
        assertThat(result.getFieldError("age").getCodes())
                .containsSubsequence(
                        "typeMismatch.applicant.age",
                        "typeMismatch.age",
                        "typeMismatch.java.lang.Integer",
                        "typeMismatch",
                        "integer");
        assertThat(result.getFieldValue("age")).isEqualTo("x");
        assertThat(model).containsKeys("form", "applicant");
        assertThat(SerializationUtils.clone(result.getFieldError("age")).getCodes())
                .isEqualTo(result.getFieldError("age").getCodes());
    }

    @Test
    void aLabelComesFromItsKeyThenDivasKeysThenThePatterns() {
        var messages = new StaticMessageSource();
        Map.of(
                        "own",
                        "Own key",
                        "diva.demo.a.label",
                        "Diva a",
                        "diva.demo.b.label",
                        "Diva b",
                        "b",
                        "Bare b",
                        "c",
                        "Bare c",
                        "label.demo.d",
                        "Form d",
                        "e",
                        "Bare e")
                .forEach((key, text) -> messages.addMessage(key, Locale.ENGLISH, text));
        var form = form(
                "fields: [{name: a, label_key: own}, b, {name: c, label_key: missing}, d, {name: rows, min: 1, fields: [e]}, f]");

        try (var application = new TestApplication(
                Map.of("messageSource", messages), "diva.label-keys={field},label.{form}.{field}")) {
            assertThat(PostedForm.of(application.<RenderedForm>call(forms -> forms.generate(form)))
                            .page()
                            .select("label")
                            .eachText())
                    .containsExactly("Own key", "Diva b", "Bare c", "Form d", "Bare e", "F");
        }
        assertThatThrownBy(() -> new TestApplication(Map.of(), "diva.label-keys=label.{name}"))
                .hasStackTraceContaining("lacks {field}");
    }

    enum Temper {
        CALM,
        LIVELY,
        FIERCE
    }

    public static class Hive {
        public Temper temper;
        public Temper mood;
        public String breed;

        @DateTimeFormat(pattern = "dd.MM.yyyy")
        public LocalDate installedOn;
    }

    @Test
    void labelKeysAlsoNameOptionsAndPropertiesOutsideTheForm() {
        var messages = new StaticMessageSource();
        messages.addMessages(
                Map.of(
                        "temper.CALM",
                        "Gentle",
                        "temper.LIVELY",
                        "Loses",
                        "diva.demo.temper.options.LIVELY",
                        "Busy",
                        "hive.mood.FIERCE",
                        "Angry",
                        "breed",
                        "Race"),
                Locale.ENGLISH);
        var form = form("{model: ~ExistingApplicationTest.Hive, fields: [temper, {name: mood, label_key: hive.mood}]}");

        try (var application = new TestApplication(Map.of("messageSource", messages), "diva.label-keys={field}")) {
            var page = PostedForm.of(application.<RenderedForm>call(
                            Posts.request("temper", "CALM"),
                            Locale.ENGLISH,
                            forms -> forms.bind(form, Hive.class)
                                    .validate(Validator.forInstanceOf(
                                            Hive.class,
                                            (hive, errors) -> errors.rejectValue("breed", "lacking", "is required")))
                                    .form()))
                    .page();

            assertThat(page.select("[name=temper] option").eachText()).containsSubsequence("Gentle", "Busy", "FIERCE");
            assertThat(page.select("[name=mood] option").eachText()).containsSubsequence("CALM", "LIVELY", "Angry");
            assertThat(page.select("[data-diva-summary] li").eachText()).containsExactly("Race: is required");
        }
    }

    @Test
    void aTextFieldKeepsTheFormatOfADate() {
        String yaml = "{model: ~ExistingApplicationTest.Hive, fields: [%s]}";

        assertThat(errors(create(form(yaml.formatted("installedOn")), Hive.class, "installedOn", "04.03.2020")))
                .containsExactly("installedOn:date");
        assertThat(create(
                                form(yaml.formatted("{name: installedOn, type: text}")),
                                Hive.class,
                                "installedOn",
                                "04.03.2020")
                        .apply()
                        .installedOn)
                .isEqualTo("2020-03-04");
    }

    @Test
    void rejectValueKeepsItsArguments() {
        var submission = post(FORM, new Member(), "name", "Posted");
        submission.errors().rejectValue("name", "taken", new Object[] {"nickname"}, null);

        assertThat(submission.form().field("name").errors()).containsExactly("That nickname isn't free");
    }

    @Test
    void anApplicationsWidgetKeepsItsKeyOfTheSameName() {
        Widget own = new Widget() {
            @Override
            public String type() {
                return "own";
            }

            @Override
            public Set<String> keys() {
                return Set.of("label_key", "choice_value");
            }

            @Override
            public void compile(Field field, Plan plan) {
                plan.markup(field.get("label_key") + " " + field.get("choice_value"));
            }
        };
        var form = form("fields: [{name: a, type: own, label_key: [x, y], choice_value: z}]");

        try (var application = new TestApplication(Map.of("own", own))) {
            assertThat(application.<String>call(forms -> forms.generate(form).html()))
                    .contains("[x, y] z");
        }
        assertThatThrownBy(() -> form("fields: [{name: a, label_key: [x, y]}]"))
                .isInstanceOf(DefinitionException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"select", "chooser"})
    void anEntityIsPostedByItsChoiceValue(String type) {
        var form = form("{model: ~Store.Buyer, fields: [{name: birthplace, type: " + type
                + ", choices: all, choice_label: name, choice_value: name}]}");
        inTransaction(manager -> {
            var land = new Store.Land();
            land.code = type;
            land.name = "By " + type;
            manager.persist(land);
            // Looking an option up never flushes.
            manager.flush();
            var buyer =
                    create(form, Store.Buyer.class, "birthplace", "By " + type).apply();

            assertThat(buyer.birthplace).isSameAs(land);
            assertThat(open(form, buyer).parameters().get("birthplace")).containsExactly("By " + type);
            assertThat(errors(create(form, Store.Buyer.class, "birthplace", type)))
                    .containsExactly("birthplace:choice");
            manager.remove(land);
        });
    }

    public record Colour(String code, String name) {}

    @Test
    void anyObjectCanBeAnOptionIfItsValueIsUnique() {
        var form = form("fields: [{name: colour, type: select, choice_label: name, choice_value: code}]");
        var red = new Colour("r", "Red");
        Function<List<Colour>, Object> choose = options -> Posts.during(
                        Posts.request("colour", "r"), () -> Posts.FORMS.bind(form, map(), Map.of("colour", options)))
                .value("colour");

        assertThat(choose.apply(List.of(new Colour("g", "Green"), red))).isSameAs(red);
        assertThatThrownBy(() -> choose.apply(List.of(new Colour("r", "Rose"), red)))
                .isInstanceOf(DataException.class)
                .hasMessageContaining("unique");
    }

    public static class Login {
        @Size(min = 8, groups = Strict.class)
        public String secret;

        public String note = "undeclared";
    }

    @Test
    void aValidatorsErrorHoldsNoPassword() {
        var validator = new SpringValidatorAdapter(
                Validation.buildDefaultValidatorFactory().getValidator());
        var form = form("fields: [{name: secret, type: password}]");

        var errors = post(form, new Login(), "secret", "hunter2")
                .validate(validator, Strict.class)
                .errors();

        assertThat(errors.getFieldError("secret").getCode()).isEqualTo("Size");
        assertThat(errors.toString()).doesNotContain("hunter2");
    }

    @Test
    void aValidatorsErrorHasTheCodesOfTheClassToo() {
        var errors = post(FORM, new Member(), "name", "Posted", "age", "20")
                .validate(Validator.forInstanceOf(Member.class, (posted, found) -> {
                    found.rejectValue("name", "duplicate");
                    found.reject("odd");
                }))
                .errors();

        assertThat(errors.getFieldError("name").getCodes())
                .containsExactly(
                        "duplicate.demo.name",
                        "duplicate.member.name",
                        "duplicate.name",
                        "duplicate.java.lang.String",
                        "duplicate");
        assertThat(errors.getGlobalError().getCodes()).containsExactly("odd.demo", "odd.member", "odd");
    }

    @Test
    void aViewGetsUndeclaredValuesAndWholeMessages() {
        var model = new ExtendedModelMap();
        post(form("fields: [{name: name, label: \"Owner's name\", required: true}]"), new Member(), "name", "")
                .addTo(model, "member");
        var result = (BindingResult) model.get(BindingResult.MODEL_KEY_PREFIX + "member");

        assertThat(result.getFieldValue("note")).isEqualTo("undeclared");
        for (var error : List.of(result.getFieldError(), SerializationUtils.clone(result.getFieldError()))) {
            assertThat(new StaticMessageSource().getMessage(error, Locale.ENGLISH))
                    .isEqualTo(error.getDefaultMessage());
            assertThat(error.shouldRenderDefaultMessage()).isFalse();
        }
    }

    public static class Title {
        private String text;

        public Title(String text) {
            this.text = text;
        }

        public String text() {
            return text;
        }

        public Title text(String other) {
            return new Title(other);
        }
    }

    @Test
    void anImmutableObjectWithCopyMethodsStaysAsItIs() {
        var title = new Title("Stored");

        assertThat(post(form("fields: [text]"), title, "text", "Posted").apply().text())
                .isEqualTo("Posted");
        assertThat(title.text()).isEqualTo("Stored");
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = NeverValid.class)
    @interface Balanced {
        String message() default "Not balanced";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    public static class NeverValid implements ConstraintValidator<Balanced, Object> {
        @Override
        public boolean isValid(Object value, ConstraintValidatorContext context) {
            return false;
        }
    }

    @Balanced
    public static class Account {
        @NotBlank
        public String name = "Stored";

        public String note;
    }

    @Test
    void aLanguageThatDivaLacksTakesOnlyTextsThatAreInIt() {
        var messages = new StaticMessageSource();
        Locale italian = Locale.ITALIAN;
        messages.addMessage("diva.demo.name.label", italian, "Nome");
        messages.addMessage("Balanced", italian, "Non torna");
        // As a base file answers for every language.
        messages.addMessage("NotBlank", Locale.ENGLISH, "Fill it in");
        messages.addMessage("NotBlank", italian, "Fill it in");
        var validator = new LocalValidatorFactoryBean();
        validator.afterPropertiesSet();
        var form = form("fields: [name, note]");

        try (var application = new TestApplication(Map.of("messageSource", messages, "validator", validator))) {
            Function<String, String> shown = name -> application.call(
                    Posts.request("name", name, "note", ""),
                    italian,
                    forms -> forms.bind(form, new Account()).form().errorSummary());

            assertThat(shown.apply("")).contains("non deve essere").doesNotContain("Fill it in");
            assertThat(shown.apply("Posted")).contains("Non torna");
        }
    }
}

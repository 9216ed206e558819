package io.github.formdiva.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.formdiva.i18n.Messages;
import io.github.formdiva.value.bean.BeanValidation;
import io.github.formdiva.value.bean.BeanValidation.Violation;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import jakarta.validation.UnexpectedTypeException;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertFalse;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Future;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.hibernate.validator.constraints.Range;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.validation.MessageInterpolatorFactory;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;

class ClassValidatorTest {

    private static BeanValidation constraints;

    static class Wrong {
        @NotBlank
        String name = " ";

        @Size(min = 2, max = 4)
        String brief = "a";

        @Size(min = 2, max = 4)
        String wordy = "abcde";

        @Size(max = 1)
        List<String> tags = List.of("a", "b");

        List<@Email String> emails = List.of("a", "b");

        @Min(18)
        int age = 3;

        @Positive
        int count;

        @DecimalMax("9.5")
        BigDecimal high = BigDecimal.TEN;

        @Digits(integer = 2, fraction = 1)
        BigDecimal fine = new BigDecimal("1.25");

        @Range(min = 1, max = 5)
        int stars = 6;

        @Future
        LocalDate due = LocalDate.EPOCH;

        @AssertTrue
        boolean terms;

        @AssertFalse
        boolean spam = true;

        @Pattern(regexp = "\\d+")
        String zip = "${1+1}";

        @Min(value = 5, message = "At least {value}, please")
        int own;

        @NotNull(message = "{demo.missing}")
        String keyed;

        @Valid
        Period period = new Period(null, null);

        private String secret;

        @NotNull
        public String getSecret() {
            throw new AssertionError("An undeclared property was read: " + secret);
        }
    }

    record Period(@NotNull LocalDate start, LocalDate end) {

        @AssertTrue(message = "End after the start")
        public boolean isOrdered() {
            return start.isBefore(end);
        }
    }

    @Repeated
    record Login(String password, String repeat) {}

    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = RepeatedValidator.class)
    @interface Repeated {
        String message() default "Passwords differ";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    public static class RepeatedValidator implements ConstraintValidator<Repeated, Login> {
        @Override
        public boolean isValid(Login login, ConstraintValidatorContext context) {
            context.buildConstraintViolationWithTemplate("Type it again")
                    .addPropertyNode("repeat")
                    .addConstraintViolation();
            return login.password().equals(login.repeat());
        }
    }

    @BeforeAll
    static void startValidator() {
        var messages = new StaticMessageSource();
        messages.addMessage("demo.missing", Locale.GERMAN, "Das fehlt");
        messages.addMessage("jakarta.validation.constraints.NotBlank.message", Locale.GERMAN, "Bitte ausfüllen");
        var factory = new LocalValidatorFactoryBean();
        factory.setMessageInterpolator(new MessageInterpolatorFactory(messages).getObject());
        factory.afterPropertiesSet();
        constraints = new JakartaBeanValidation(() -> factory);
    }

    @AfterEach
    void resetLocale() {
        LocaleContextHolder.resetLocaleContext();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name   | required          | []
            brief  | minlength         | [2]
            wordy  | maxlength         | [4]
            tags   | max.items         | [1]
            emails | email             | []
            age    | min               | [18]
            count  | min.exclusive     | [0]
            high   | max               | [9.5]
            fine   | digits            | [2, 1]
            stars  | max               | [5]
            due    | future            | []
            terms  | required.checkbox | []
            spam   | unticked          | []
            zip    | pattern           | []
            """)
    void aStockMessageBecomesOurs(String property, String code, String args) {
        LocaleContextHolder.setLocale(Locale.FRENCH);

        assertThat(constraints.check(new Wrong(), Set.of(property), null, true))
                .singleElement()
                .satisfies(violation -> {
                    assertThat(violation.property()).isEqualTo(property);
                    assertThat(violation.code()).isEqualTo(code);
                    assertThat(violation.args()).hasToString(args);
                    assertThat(violation.message()).isNull();
                });
        assertThat(Messages.builtIn().own("diva.error." + code, Locale.ENGLISH)).isNotNull();
    }

    @Test
    void theApplicationsOwnMessagesStay() {
        LocaleContextHolder.setLocale(Locale.GERMAN);

        assertThat(constraints.check(new Wrong(), Set.of("own", "keyed", "name"), null, true))
                .containsExactly(
                        new Violation("keyed", "NotNull", List.of(), "Das fehlt"),
                        new Violation("name", "NotBlank", List.of(), "Bitte ausfüllen"),
                        new Violation("own", "Min", List.of(), "At least 5, please"));
    }

    @Test
    void neitherCascadesNorReadsOtherProperties() {
        assertThat(constraints.check(new Wrong(), Set.of("period", "age"), null, true))
                .map(Violation::property)
                .containsExactly("age");
        assertThat(constraints.check(new Wrong(), Set.of("period"), null, true)).isEmpty();
    }

    @Test
    void aGetterWithoutAFieldSpeaksOfTheForm() {
        assertThat(constraints.check(new Period(LocalDate.MAX, LocalDate.MIN), Set.of(), null, true))
                .containsExactly(new Violation(null, "AssertTrue", List.of(), "End after the start"));
        assertThat(constraints.check(new Period(LocalDate.MIN, LocalDate.MAX), Set.of(), null, true))
                .isEmpty();
    }

    @Test
    void aClassConstraintMayPointAtAProperty() {
        assertThat(constraints.check(new Login("a", "b"), Set.of("password"), null, true))
                .containsExactly(
                        new Violation(null, "Repeated", List.of(), "Passwords differ"),
                        new Violation("repeat", "Repeated", List.of(), "Type it again"));
    }

    @Test
    void aRuleThatThrowsGivesWayToThePropertysOwnError() {
        assertThat(constraints.check(new Period(null, LocalDate.MAX), Set.of("start", "end"), null, true))
                .containsExactly(new Violation("start", "required", List.of(), null));
    }

    @Test
    void aRuleThatThrowsNeverPasses() {
        assertThat(constraints.check(new Login(null, "b"), Set.of("password"), null, true))
                .containsExactly(new Violation(null, "form.invalid", List.of(), null));
    }

    @Test
    void aClassConstraintMayThrowWhileAnswersAreStillToCome() {
        assertThat(constraints.check(new Period(LocalDate.MIN, null), Set.of("start"), null, false))
                .isEmpty();
    }

    @Test
    void aMisplacedConstraintIsTheDevelopersError() {
        record Misplaced(@NotBlank Integer age) {}

        assertThatThrownBy(() -> constraints.check(new Misplaced(1), Set.of("age"), null, true))
                .isInstanceOf(UnexpectedTypeException.class);
    }

    @Test
    void checksAValueWithoutAnObject() {
        assertThat(constraints.checkValue(Wrong.class, "age", 17, null))
                .containsExactly(new Violation("age", "min", List.of("18"), null));
        assertThat(constraints.checkValue(Wrong.class, "age", 18, null)).isEmpty();
        assertThat(constraints.checkValue(Period.class, "end", null, null)).isEmpty();
    }
}

package io.github.formdiva.validation;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.value.bean.BeanIntrospector;
import io.github.formdiva.value.bean.Persistence;
import io.github.formdiva.value.bean.PropertyMetadata;
import jakarta.validation.Validation;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.hibernate.validator.constraints.Range;
import org.hibernate.validator.constraints.URL;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstraintMetadataTest {

    private static final BeanIntrospector BEANS =
            new BeanIntrospector(Persistence.NONE, new JakartaBeanValidation(Validation::buildDefaultValidatorFactory));

    interface Later {}

    record Model(
            String free,
            @NotNull Boolean answer,
            @AssertTrue boolean terms,
            @NotBlank @Size(min = 2, max = 40) String name,
            @Size(min = 3) @Size(min = 5) String twice,
            @Email String email,
            @URL String site,
            @Min(18) @Max(120) int age,
            @Min(1) String numeral,

            @Positive @DecimalMax(value = "10", inclusive = false)
            Integer count,

            @Positive @Digits(integer = 4, fraction = 2) BigDecimal price,
            @Range(min = 1) long rank,
            @NotEmpty @Size(max = 3) List<@Size(max = 9) String> tags,
            Optional<@Size(max = 7) String> nickname,
            @Pattern(regexp = "\\d{5}") String zip,
            @Pattern(regexp = "\\A\\d+\\z") String anchored,

            @Pattern(regexp = "[a-z]+", flags = Pattern.Flag.CASE_INSENSITIVE)
            String flagged,

            @NotBlank(groups = Later.class) String grouped) {}

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            free     | false | {}
            answer   | true  | {}
            terms    | false | {required=true}
            name     | false | {maxlength=40, minlength=2, required=true}
            twice    | false | {minlength=5}
            email    | false | {type=email}
            site     | false | {type=url}
            age      | false | {max=120, min=18}
            numeral  | false | {}
            count    | false | {max=9, min=1}
            price    | false | {min=0, step=0.01}
            rank     | false | {min=1}
            tags     | false | {max=3, required=true}
            nickname | false | {maxlength=7}
            zip      | false | {pattern=\\d{5}}
            anchored | false | {}
            flagged  | false | {}
            grouped  | false | {}
            """)
    void describes(String property, boolean notNull, String keys) {
        PropertyMetadata facts = BEANS.metadata(BEANS.get(Model.class, property));

        assertThat(new TreeMap<>(facts.keys())).hasToString(keys);
        assertThat(facts.isNotNull()).isEqualTo(notNull);
    }
}

package io.github.formdiva.bind;

import static io.github.formdiva.bind.Posts.errors;
import static io.github.formdiva.bind.Posts.form;
import static io.github.formdiva.bind.Posts.post;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.validation.constraints.Pattern;
import org.junit.jupiter.api.Test;

class PatternBudgetTest {

    /** The validator checks a getter without a field even when its property is not asked for. */
    public static class Coded {

        public String name;

        @Pattern(regexp = "(.*a){12}")
        public String getCode() {
            return null;
        }

        public void setCode(String code) {
            throw new AssertionError("The costly text has reached the dry run");
        }
    }

    public record Slow(@Pattern(regexp = "(.*a){5}b|a+") String code) {}

    @Test
    void aLiveCheckKeepsAnotherFieldsCostlyTextFromTheValidator() {
        var form = form("fields: [name, code]");
        var check = post(form, new Coded(), "name", "x", "code", "a".repeat(40) + "!", "_diva", "check name");

        assertThat(errors(check)).isEmpty();
        assertThat(check.changed()).containsExactly("name");
    }

    /** This text takes more than half of the budget. */
    @Test
    void aPatternOfBothTheFieldAndTheModelIsRunOnce() {
        var form = form("fields: [{name: code, pattern: '(.*a){5}b|a+'}]");

        assertThat(errors(post(form, new Slow("a"), "code", "a".repeat(42)))).isEmpty();
    }
}

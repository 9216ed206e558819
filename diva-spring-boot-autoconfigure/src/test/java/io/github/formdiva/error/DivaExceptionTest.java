package io.github.formdiva.error;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.util.SerializationUtils;

class DivaExceptionTest {

    @Test
    void quotesValuesAndMarksNullEmptyAndMissingOnes() {
        var error = new DivaException("demo", "[_2] [_1] [_3] [_4] [_5] [_1]", "a", 0, null, "");

        assertThat(error).hasMessage("'0' 'a' [?] [] [?] 'a'").hasNoCause();
        assertThat(error.code()).isEqualTo("demo");
        assertThat(error.template()).isEqualTo("[_2] [_1] [_3] [_4] [_5] [_1]");
        assertThat(error.args()).containsExactly("a", 0, null, "");
    }

    @Test
    void valuesAreNeverReadAsTemplates() {
        assertThat(new DivaException("demo", "[_1] [_2]", "[_2]", "$1\\")).hasMessage("'[_2]' '$1\\'");
    }

    @Test
    void otherBracketsStay() {
        assertThat(new DivaException("demo", "cars[0] [_0] [_x] [_99999999999] {0} %s", "a"))
                .hasMessage("cars[0] [_0] [_x] [_99999999999] {0} %s");
    }

    @Test
    void fillsPlaceholdersBeyondNine() {
        assertThat(new DivaException("demo", "[_10]", 1, 2, 3, 4, 5, 6, 7, 8, 9, "ten"))
                .hasMessage("'ten'");
    }

    @Test
    void aNullArrayIsOneNullArgument() {
        var error = new DivaException("demo", "[_1]", (Object[]) null);

        assertThat(error).hasMessage("[?]");
        assertThat(error.args()).containsExactly((Object) null);
    }

    @Test
    void showsTheItemsOfAnArray() {
        assertThat(new DivaException("demo", "[_1]", new int[] {1, 2})).hasMessage("'{1, 2}'");
    }

    @Test
    void aValueThatCannotPrintItselfIsNamedByItsClass() {
        Object detached = new Object() {
            @Override
            public String toString() {
                throw new IllegalStateException("no session");
            }
        };

        assertThat(new DivaException("demo", "[_1]", detached))
                .hasMessage("'" + detached.getClass().getName() + "'");
    }

    @Test
    void argumentsCannotBeChanged() {
        Object[] args = {"a"};
        var error = new DivaException("demo", "[_1]", args);
        args[0] = "b";

        assertThat(error.args()).containsExactly("a");
        assertThatThrownBy(() -> error.args().set(0, "c")).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void recordsWhenItWasCreated() {
        Instant before = Instant.now();

        assertThat(new DivaException("demo", "Failed").time()).isBetween(before, Instant.now());
    }

    @Test
    void everyKindKeepsItsCodeMessageAndCause() {
        var cause = new IOException("disk");

        assertThat(List.of(
                        new DataException(cause, "demo", "Bad [_1]", "x"),
                        new UsageException(cause, "demo", "Bad [_1]", "x"),
                        new FormAccessException(cause, "demo", "Bad [_1]", "x")))
                .allSatisfy(error -> {
                    assertThat(error).hasMessage("Bad 'x'").cause().isSameAs(cause);
                    assertThat(error.code()).isEqualTo("demo");
                });
    }

    @Test
    void wrapLeavesOneOfOursAsItIs() {
        var ours = new FormAccessException("form.closed", "Closed");

        assertThat(DivaException.wrap(ours)).isSameAs(ours);
    }

    @Test
    void wrapMakesAnotherErrorTheCause() {
        var other = new IOException("no [_1] here");
        var wrapped = DivaException.wrap(other);

        assertThat(wrapped.code()).isEqualTo("wrapped");
        assertThat(wrapped)
                .hasMessage("Unexpected error: 'java.io.IOException: no [_1] here'")
                .cause()
                .isSameAs(other);
    }

    @Test
    void serialisesWhateverItsArguments() {
        var error = new DataException("demo", "Bad [_1]", new Object());
        var copy = SerializationUtils.clone(error);

        assertThat(copy).hasToString(error.toString());
        assertThat(copy.code()).isEqualTo("demo");
        assertThat(copy.args()).isEmpty();
    }

    @Test
    void aMissingTemplateIsAnUnknownError() {
        var cause = new IllegalStateException();

        assertThat(List.of(
                        new DivaException("c", null),
                        new UsageException("c", null),
                        new DataException(cause, "c", null)))
                .allSatisfy(error -> assertThat(List.of(error.getMessage(), error.template()))
                        .containsOnly("Unknown error"));
    }
}

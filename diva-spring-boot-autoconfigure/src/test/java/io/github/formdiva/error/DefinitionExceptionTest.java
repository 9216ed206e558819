package io.github.formdiva.error;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.util.SerializationUtils;

class DefinitionExceptionTest {

    private final Mistake key = new Mistake("a.yml", 9, "contact", "phone", "Unknown key 'lable'.", "Use 'label'.");
    private final Mistake parent = new Mistake("a.yml", 10, "short", null, "Unknown parent 'x'.", "Define it.");
    private final Mistake file = new Mistake("b.yml", 0, null, null, "Not YAML:\nfound a tab.", "Use spaces.");

    @Test
    void reportsEveryMistakeOnceByFileAndLine() {
        var error = new DefinitionException(List.of(file, parent, key, parent));

        assertThat(error.getMessage()).isEqualTo("""
                The form definitions have 3 mistakes:

                a.yml:9, form 'contact', field 'phone'
                    Unknown key 'lable'.
                    Fix: Use 'label'.

                a.yml:10, form 'short'
                    Unknown parent 'x'.
                    Fix: Define it.

                b.yml
                    Not YAML:
                    found a tab.
                    Fix: Use spaces.""");
        assertThat(error.mistakes()).containsExactly(key, parent, file);
        assertThat(error.code()).isEqualTo("definition.invalid");
        assertThat(error.leader()).isEqualTo("a.yml:9");
    }

    @Test
    void aMistakeWithoutALineLeadsWithItsFile() {
        assertThat(new DefinitionException(List.of(file)).leader()).isEqualTo("b.yml");
    }

    @Test
    void anAuthorsTextIsNotATemplate() {
        var mistake = new Mistake("a.yml", 1, "f", "[_1]", "Bad [_1].", "Drop [_2].");

        assertThat(new DefinitionException(List.of(mistake)).getMessage()).isEqualTo("""
                The form definitions have 1 mistake:

                a.yml:1, form 'f', field '[_1]'
                    Bad [_1].
                    Fix: Drop [_2].""");
    }

    @Test
    void needsAMistake() {
        assertThatThrownBy(() -> new DefinitionException(List.of()))
                .isInstanceOf(UsageException.class)
                .hasMessage("A DefinitionException needs at least one mistake.");
    }

    @Test
    void serialisationKeepsTheMistakes() {
        assertThat(SerializationUtils.clone(new DefinitionException(List.of(key)))
                        .mistakes())
                .containsExactly(key);
    }
}

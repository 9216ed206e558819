package io.github.formdiva.widget;

import static io.github.formdiva.support.Definitions.field;
import static io.github.formdiva.support.Markup.assertTree;
import static io.github.formdiva.widget.Controls.blank;
import static io.github.formdiva.widget.Controls.filled;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PasswordTest {

    @ParameterizedTest
    @ValueSource(strings = {"type: password", "type: password, default: s3cret", "extra: type=password"})
    void isInNoOutput(String keys) {
        var form = field(keys);
        var data = Map.of("f", "s3cret");
        var row = form.dataValues(data).get(0);
        assertThat(List.of(
                        form.generate(),
                        form.generate(data),
                        form.prefill(data),
                        form.hidden(data),
                        row,
                        row.definition()))
                .allSatisfy(output -> assertThat(output.toString()).doesNotContain("s3cret"));
        assertThat(row.value()).isNull();
    }

    @Test
    void aStoredOneSatisfiesRequired() {
        assertTree(blank("type: password, required: true"), "<input type=password name=f id=formdiva_f required>");
        assertTree(filled("type: password, required: true", "hash"), "<input type=password name=f id=formdiva_f>");
    }

    @Test
    void verifyAsksTwice() {
        assertTree(blank("type: password, label: PIN, verify: true"), """
                <input type=password name=f id=formdiva_f>
                <div class=diva-verify>
                  <label for=formdiva_f-verify>Repeat PIN</label>
                  <input type=password name=_f-verify id=formdiva_f-verify>
                </div>""");
    }
}

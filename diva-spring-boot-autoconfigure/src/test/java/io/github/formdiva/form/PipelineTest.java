package io.github.formdiva.form;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.bind.input.FormInput;
import io.github.formdiva.bind.read.BoundField;
import io.github.formdiva.bind.read.BoundForm;
import io.github.formdiva.bind.read.PostReader;
import io.github.formdiva.bind.read.ReadResult;
import io.github.formdiva.bind.read.ValueTypes;
import io.github.formdiva.bind.validate.FormValidator;
import io.github.formdiva.bind.validate.ValidationResult;
import io.github.formdiva.bind.write.Commit;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.model.Form;
import io.github.formdiva.model.RequestContext;
import io.github.formdiva.render.Renderer;
import io.github.formdiva.render.Renderers;
import io.github.formdiva.state.FieldState;
import io.github.formdiva.state.FormState;
import io.github.formdiva.state.StateLoader;
import io.github.formdiva.support.Forms;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.PastOrPresent;
import java.lang.reflect.Modifier;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.mock.web.MockMultipartFile;

/** The steps one by one, with input that comes from no request. */
class PipelineTest {

    private static final Form FORM = ((CompiledForm) Forms.validated("""
            fields:
              - {name: name, minlength: 3}
              - {name: born, type: date}
              - {name: guests, type: number}
              - {name: photo, type: file}
              - {name: lines, type: rows, fields: [{name: item, required: true}, note]}
            """)).form();

    private static final Renderer RENDERER = new Renderers(FORM, new Mistakes()).of(RequestContext.NONE);
    private static final Booking STORED = new Booking("Demo", null, 1, null, List.of(new Line("tea", "")));

    public record Line(String item, String note) {}

    public record Booking(String name, @PastOrPresent LocalDate born, Integer guests, byte[] photo, List<Line> lines) {

        @AssertTrue(message = "Too many guests")
        public boolean isSmall() {
            return guests == null || guests < 10;
        }
    }

    private static FormState load() {
        return new StateLoader(RENDERER.context(RequestContext.NONE, "", null), false).load(STORED);
    }

    private static BoundForm read(FormState stored, String... pairs) {
        Map<String, String[]> texts = new HashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            texts.put(pairs[i], new String[] {pairs[i + 1]});
        }
        var photo = new MockMultipartFile("photo", "demo.png", "image/png", new byte[] {7});
        var input = new FormInput(texts, Map.of("photo", List.of(photo)), false, null);
        return new PostReader(input, new ValueTypes(FORM.environment().beans()))
                .read(stored, STORED)
                .form();
    }

    private static BoundForm wrongEverywhere() {
        return read(load(), "name", "x", "born", "2999-01-01", "guests", "12", "lines[0].item", "");
    }

    private static List<String> errors(ValidationResult result) {
        return result.errors().stream()
                .map(entry -> (entry.field() == null ? "" : entry.field().name()) + ":"
                        + entry.error().code())
                .toList();
    }

    private static List<String> errorsIn(BoundForm form, String... names) {
        return errors(FormValidator.validate(
                form, field -> Set.of(names).contains(field.field().name())));
    }

    @Test
    void textsAndFilesGoFromAMapToTheTarget() {
        var result = FormValidator.validate(read(load(), "name", " Other ", "lines[0].item", "mugs"));
        var saved = (Booking) Commit.write(result.form());

        assertThat(errors(result)).isEmpty();
        assertThat(saved.name()).isEqualTo("Other");
        assertThat(saved.photo()).containsExactly(7);
        assertThat(saved.lines()).containsExactly(new Line("mugs", ""));
    }

    @Test
    void theWholeFormHasTheErrorsOfRulesConstraintsAndTheClass() {
        assertThat(errors(FormValidator.validate(wrongEverywhere())))
                .containsExactly("name:minlength", "born:past.present", "lines[0].item:required", ":AssertTrue");
    }

    @Test
    void someFieldsHaveOnlyTheirOwnErrors() {
        var form = wrongEverywhere();

        assertThat(errorsIn(form, "name")).containsExactly("name:minlength");
        assertThat(errorsIn(form, "born", "item")).containsExactly("born:past.present", "lines[0].item:required");
        assertThat(errorsIn(form, "guests")).isEmpty();
        assertThat(errorsIn(form)).isEmpty();
    }

    @Test
    void textThatCannotBeConvertedIsAnErrorOnlyOfASelectedField() {
        var form = read(load(), "guests", "many");

        assertThat(errorsIn(form, "name")).isEmpty();
        assertThat(errorsIn(form, "guests")).containsExactly("guests:integer");
    }

    @Test
    void noStepChangesTheResultOfAnEarlierOne() {
        var stored = load();
        String before = RENDERER.render(stored).html();
        var form = read(stored, "name", "x", "lines[0].item", "", "lines[1].item", "new");
        String typed = RENDERER.render(form.toState()).html();

        assertThat(errors(FormValidator.validate(form))).hasSize(2);
        assertThat(form.locate(field -> !field.errors().isEmpty())).isEmpty();
        assertThat(RENDERER.render(form.toState()).html()).isEqualTo(typed).isNotEqualTo(before);
        assertThat(RENDERER.render(stored).html()).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                FormState.class,
                FieldState.class,
                ReadResult.class,
                BoundForm.class,
                BoundField.class,
                ValidationResult.class
            })
    void aResultHasOnlyFinalFields(Class<?> result) {
        assertThat(result.getDeclaredFields()).isNotEmpty().allMatch(field -> Modifier.isFinal(field.getModifiers()));
    }
}

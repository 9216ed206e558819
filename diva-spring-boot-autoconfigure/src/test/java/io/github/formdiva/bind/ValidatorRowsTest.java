package io.github.formdiva.bind;

import static io.github.formdiva.bind.Posts.create;
import static io.github.formdiva.bind.Posts.errors;
import static io.github.formdiva.bind.Posts.form;
import static io.github.formdiva.bind.Posts.page;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.FormDiva;
import io.github.formdiva.Submission;
import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.validation.Errors;
import org.springframework.validation.ValidationUtils;
import org.springframework.validation.Validator;
import org.springframework.validation.beanvalidation.SpringValidatorAdapter;

/** A validator counts the rows of the posted object, and its errors stand at the page's. */
class ValidatorRowsTest {

    interface Strict {}

    public record Note(String text) {}

    public static class Visit {
        @Size(max = 2, groups = Strict.class)
        public String remark;

        public Integer frames;
        public String vetName;
        public List<Note> notes = new ArrayList<>();
    }

    public static class Hive {
        public String queenBreed;
        public String code;
        private List<@Valid Visit> visits = new ArrayList<>();

        public List<Visit> getVisits() {
            return visits;
        }

        public void setVisits(List<Visit> visits) {
            this.visits = visits;
        }
    }

    public static class SortingHive extends Hive {
        Store.Land land;

        @Override
        public List<Visit> getVisits() {
            return super.getVisits().stream()
                    .sorted(Comparator.comparing(visit -> visit.remark))
                    .toList();
        }
    }

    public static class CopyingHive extends Hive {
        @Override
        public void setVisits(List<Visit> visits) {
            super.setVisits(visits.stream()
                    .map(visit -> {
                        var copy = new Visit();
                        copy.remark = visit.remark;
                        return copy;
                    })
                    .toList());
        }
    }

    private static final FormDiva FORM = form(
            "fields: [{name: code, type: hidden}, {name: visits, fields: [remark, frames, {name: notes, fields: [text]}]}]");

    private static Submission<?> validated(
            Class<? extends Hive> type, BiConsumer<Hive, Errors> check, String... pairs) {
        return create(FORM, type, pairs).validate(Validator.forInstanceOf(Hive.class, check));
    }

    @ParameterizedTest
    @ValueSource(classes = {Hive.class, SortingHive.class, CopyingHive.class})
    void anErrorStandsAtTheRowThatCausedIt(Class<? extends Hive> type) {
        var submission = validated(
                type,
                (hive, errors) -> {
                    for (int i = 0; i < hive.getVisits().size(); i++) {
                        String path = "visits[" + i + "].remark";
                        assertThat(errors.getFieldValue(path))
                                .isEqualTo(hive.getVisits().get(i).remark);
                        if (hive.getVisits().get(i).remark.equals("dead")) {
                            errors.rejectValue(path, "rude", "Be kind");
                        }
                    }
                },
                "visits[0].remark",
                "",
                "visits[1].remark",
                "fine",
                "visits[2].remark",
                "",
                "visits[3].remark",
                "dead");

        assertThat(errors(submission)).containsExactly("visits[3].remark:rude");
        assertThat(submission.errors().getFieldError().getRejectedValue()).isEqualTo("dead");
        assertThat(page(submission).select("input[aria-invalid=true]").eachAttr("value"))
                .containsExactly("dead");
    }

    @Test
    void nestedPathsLeadIntoNestedRows() {
        var submission = validated(
                Hive.class,
                (hive, errors) -> {
                    errors.pushNestedPath("visits[0]");
                    ValidationUtils.rejectIfEmpty(errors, "remark", "empty");
                    ValidationUtils.rejectIfEmpty(errors, "frames", "empty");
                    errors.pushNestedPath("notes[0]");
                    errors.rejectValue("text", "was-" + errors.getFieldValue("text"));
                    errors.popNestedPath();
                    errors.popNestedPath();
                },
                "visits[0].remark",
                "",
                "visits[1].remark",
                "fine",
                "visits[1].notes[0].text",
                "",
                "visits[1].notes[1].text",
                "",
                "visits[1].notes[2].text",
                "wet");

        assertThat(errors(submission)).containsExactly("visits[1].frames:empty", "visits[1].notes[2].text:was-wet");
    }

    @Test
    void aValidatorFindsEarlierErrorsByTheObjectsIndex() {
        var submission = validated(
                Hive.class,
                (hive, errors) -> {
                    assertThat(errors.hasFieldErrors("visits[0].frames")).isTrue();
                    assertThat(errors.hasFieldErrors("visits[1].frames")).isFalse();
                    errors.rejectValue("visits[0].frames", "unread");
                },
                "visits[0].remark",
                "",
                "visits[1].frames",
                "x",
                "visits[2].frames",
                "2");

        assertThat(errors(submission)).containsExactly("visits[1].frames:integer");
    }

    @Test
    void aViolationMovesWithTheArgumentThatNamesItsField() {
        var validator = new SpringValidatorAdapter(
                Validation.buildDefaultValidatorFactory().getValidator());
        var submission = create(FORM, Hive.class, "visits[0].remark", "", "visits[1].remark", "long")
                .validate(validator, Strict.class);

        assertThat(errors(submission)).containsExactly("visits[1].remark:Size");
        assertThat(((MessageSourceResolvable)
                                submission.errors().getFieldError().getArguments()[0])
                        .getDefaultMessage())
                .isEqualTo("visits[1].remark");
    }

    @Test
    void aGetterThatFailsOnAPostedRowLeavesThePositions() {
        var submission = validated(
                SortingHive.class,
                (hive, errors) -> errors.rejectValue("visits[0].frames", "odd"),
                "visits[0].remark",
                "",
                "visits[1].frames",
                "1",
                "visits[2].frames",
                "2");

        assertThat(errors(submission)).contains("visits[1].frames:odd");
    }

    @Test
    void rowsAreFoundInAStoredObjectThatHoldsEntities() {
        var stored = new SortingHive();
        stored.land = new Store.Land();
        var visit = new Visit();
        visit.remark = "fine";
        stored.setVisits(new ArrayList<>(List.of(visit)));

        var submission = Posts.post(
                        FORM, stored, "visits[0].remark", "fine", "visits[1].remark", "", "visits[2].remark", "dead")
                .validate(Validator.forInstanceOf(
                        Hive.class,
                        (hive, errors) -> errors.rejectValue(
                                "visits[0].remark", hive.getVisits().get(0).remark)));

        assertThat(errors(submission)).containsExactly("visits[2].remark:dead");
    }

    @Test
    void anErrorWithoutAVisibleFieldNamesItsProperty() {
        var submission = validated(
                Hive.class,
                (hive, errors) -> {
                    errors.rejectValue("queenBreed", "lacking", "is required");
                    errors.rejectValue("queenBreed", "whole", "Choose a queen first");
                    errors.rejectValue("code", "lacking", "is required");
                    errors.rejectValue("visits[0].vetName", "lacking", "is required");
                },
                "visits[0].remark",
                "fine");

        assertThat(page(submission).select("[data-diva-summary] li").eachText())
                .containsExactly(
                        "Queen breed: is required",
                        "Choose a queen first",
                        "Code: is required",
                        "Vet name: is required");
    }
}

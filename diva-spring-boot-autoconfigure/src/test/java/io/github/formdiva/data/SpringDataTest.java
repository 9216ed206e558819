package io.github.formdiva.data;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.FormDiva;
import io.github.formdiva.Submission;
import io.github.formdiva.support.Forms;
import io.github.formdiva.support.TestApplication;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.data.annotation.Id;
import org.springframework.data.annotation.Version;
import org.springframework.data.domain.Persistable;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.validation.ObjectError;

/** Spring Data's annotations with JPA beside them. The consumer data-jdbc has the database, and no JPA. */
class SpringDataTest {
    private static final TestApplication APPLICATION = new TestApplication(Map.of());

    record Note(@Id Long id, @Version long version, String text) {}

    record Country(@Id String code, @Version Integer version, String text) {}

    record Document(@Id String id, String text) {}

    record Ticket(@Id Long number, String text) implements Persistable<Long> {
        @Override
        public Long getId() {
            return number;
        }

        @Override
        public boolean isNew() {
            return text == null;
        }
    }

    static class Account {
        @Id
        private Long id;

        private String text;
        private final String name;
        private int length;

        Account(String name) {
            this.name = name.toUpperCase(Locale.ROOT);
            this.length = name.length();
        }

        public Long getId() {
            return id;
        }

        public String getName() {
            return name;
        }
    }

    @AfterAll
    static void stop() {
        APPLICATION.close();
    }

    @Test
    void aHiddenIdAndVersionAreNotWritten() {
        String form = "{fields: [text], hidden: [id, version]}";

        assertThat(bind(form, Note.class, "id=7&version=3&text=b").apply()).isEqualTo(new Note(null, 0, "b"));
        assertThat(bind(form, new Note(1L, 3, "a"), "id=7&version=3&text=b").apply())
                .isEqualTo(new Note(1L, 3, "b"));
        assertThat(bind("{fields: [text], hidden: [id]}", Document.class, "id=x&text=b")
                        .apply())
                .isEqualTo(new Document(null, "b"));
    }

    @Test
    void anIdThatTheUserTypesIsWrittenOnlyToANewObject() {
        String form = "{fields: [id, text]}";

        assertThat(bind(form, Document.class, "id=x&text=b").apply()).isEqualTo(new Document("x", "b"));
        assertThat(bind(form, new Document("y", "a"), "id=x&text=b").apply()).isEqualTo(new Document("y", "b"));
    }

    @Test
    void aHiddenIdIsAssignedWhereTheClassTellsOtherwiseThatItIsNew() {
        String form = "{fields: [text], hidden: [code]}";

        assertThat(bind(form, new Country("", null, "a"), "code=no&text=b").apply())
                .isEqualTo(new Country("no", null, "b"));
        assertThat(bind(form, new Country("se", 0, "a"), "code=no&text=b").apply())
                .isEqualTo(new Country("se", 0, "b"));
        assertThat(bind("{fields: [text], hidden: [number]}", Ticket.class, "number=7&text=b")
                        .apply())
                .isEqualTo(new Ticket(7L, "b"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"version=2&text=b", "text=b"})
    void anotherVersionOrNoneIsAConflictUnlessTheObjectIsNew(String post) {
        String form = "{fields: [text], hidden: [version]}";

        assertThat(codes(bind(form, new Note(1L, 3, "a"), post))).containsExactly("form.conflict");
        assertThat(codes(bind(form, new Country("se", 0, "a"), post))).containsExactly("form.conflict");
        assertThat(bind(form, new Note(null, 0, "a"), post).apply()).isEqualTo(new Note(null, 0, "b"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "model: 'io.github.formdiva.data.SpringDataTest$Note', "})
    void aDerivedFormKeepsTheVersion(String model) {
        String form =
                "{extends: parent, newhidden: [id]}\nparent: {" + model + "fields: [text], hidden: [id, version]}";

        assertThat(codes(bind(form, new Note(1L, 3, "a"), "version=2&text=b"))).containsExactly("form.conflict");
    }

    @Test
    void privateFieldsArePropertiesAndTheConstructorStillRuns() {
        Account stored = new Account("ann");
        stored.id = 4L;

        Account saved = this.<Account>bind("{fields: [name, text]}", stored, "name=bo&text=b")
                .apply();

        assertThat(saved).extracting("id", "name", "length", "text").containsExactly(4L, "BO", 2, "b");
    }

    @Test
    void aTypedPasswordIsWrittenSinceACallbackMayHashIt() {
        assertThat(bind("{fields: [{name: text, type: password}]}", Document.class, "text=secret")
                        .apply())
                .isEqualTo(new Document(null, "secret"));
    }

    private static List<String> codes(Submission<?> submission) {
        return submission.errors().getAllErrors().stream()
                .map(ObjectError::getCode)
                .toList();
    }

    @SuppressWarnings("unchecked")
    private <T> Submission<T> bind(String yaml, Object target, String post) {
        FormDiva form = Forms.load("form: " + yaml).get("form");
        MockHttpServletRequest request = new MockHttpServletRequest("POST", "/");
        for (String pair : post.split("&")) {
            request.addParameter(pair.split("=")[0], pair.split("=")[1]);
        }
        return (Submission<T>) APPLICATION.call(
                request,
                Locale.ENGLISH,
                forms -> target instanceof Class<?> type ? forms.bind(form, type) : forms.bind(form, target));
    }
}

package io.github.formdiva.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.formdiva.DataValue;
import io.github.formdiva.FormDiva;
import io.github.formdiva.RenderedField;
import io.github.formdiva.form.CompiledForm;
import io.github.formdiva.html.Html;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Without Spring Security, where users and roles are the container's. */
class FormHelperTest {

    private final MockHttpServletRequest request = new MockHttpServletRequest();
    private final FormHelper helper = new RequestFormHelper(
            CompiledForm.class::cast,
            new LocaleSelector(List.of(), Locale.ENGLISH),
            new ContentTypes(Html.HTML, false),
            SecurityAdapter.CONTAINER,
            current -> {
                throw new AssertionError("These forms need no store");
            },
            () -> new UploadLimits(-1, -1));
    private final FormDiva form = FormDiva.builder("staff")
            .field("name")
            .field("city", field -> field.set("default", "Demo City"))
            .field("salary", field -> field.set("access", List.of("@ADMIN", "demo-user")))
            .build();

    record Person(String name, String city) {}

    @BeforeEach
    void enter() {
        RequestContextHolder.setRequestAttributes(new ServletRequestAttributes(request));
    }

    @AfterEach
    void leave() {
        RequestContextHolder.resetRequestAttributes();
    }

    @Test
    void onlyPrefillKeepsDefaultsBesideData() {
        assertThat(helper.prefill(form, Map.of("name", "Demo")).html()).contains("\"Demo\"", "Demo City");
        assertThat(helper.generate(form, Map.of("name", "Demo")).html()).doesNotContain("Demo City");
    }

    @Test
    void dataValuesAreThoseThatTheUserMaySee() {
        var data = Map.of("name", "Demo", "salary", 1);
        assertThat(helper.dataValues(form, data)).extracting(DataValue::name).containsExactly("name", "city");

        request.addUserRole("ADMIN");
        assertThat(helper.nonEmptyDataValues(form, data))
                .extracting(DataValue::name)
                .containsExactly("name", "salary");
    }

    @Test
    void theContainersUserIsAdmittedByName() {
        request.setUserPrincipal(() -> "demo-user");

        assertThat(helper.generate(form).fields())
                .extracting(RenderedField::name)
                .contains("salary");
    }

    @Test
    void aClassGivesANewObjectAndTheCallsOptionsDecide() {
        FormDiva pick = form.derive("pick")
                .newOrder("name", "city")
                .override("city", field -> field.set("type", "select"))
                .build();
        request.setMethod("POST");
        request.setParameters(Map.of("name", "Demo", "city", "b"));

        assertThat(helper.bind(pick, Person.class, Map.of("city", List.of("a", "b")))
                        .apply())
                .isEqualTo(new Person("Demo", "b"));
        assertThat(helper.bind(pick, Person.class, Map.of("city", List.of("a"))).isValid())
                .isFalse();
    }

    @Test
    void aMissingTargetIsNamed() {
        assertThatThrownBy(() -> helper.bind(form, (Object) null))
                .hasMessageStartingWith("Form 'staff': bind needs a target");
    }
}

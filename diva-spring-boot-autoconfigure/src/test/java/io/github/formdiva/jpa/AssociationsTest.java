package io.github.formdiva.jpa;

import static io.github.formdiva.jpa.Database.errors;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.formdiva.autoconfigure.DivaAutoConfiguration;
import io.github.formdiva.error.UsageException;
import io.github.formdiva.jpa.Office.Fan;
import io.github.formdiva.jpa.Office.Org;
import io.github.formdiva.jpa.Office.Project;
import io.github.formdiva.jpa.Office.Task;
import io.github.formdiva.jpa.Office.Team;
import io.github.formdiva.support.PostedForm;
import io.github.formdiva.value.bean.Persistence;
import jakarta.persistence.EntityManagerFactory;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.hibernate.Session;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.orm.jpa.support.OpenEntityManagerInViewInterceptor;
import org.springframework.web.context.request.ServletWebRequest;

class AssociationsTest extends OfficeCases {

    @Override
    DataSource dataSource() {
        return Database.h2("associations");
    }

    private Project project(String name, Project parent) {
        Project project = new Project();
        project.name = name;
        project.story = "A long story";
        project.parent = parent;
        project.org = org("Demo", 1);
        return db.persist(project);
    }

    private Task task() {
        Task task = new Task();
        task.title = "Demo";
        task.project = project("Demo", null);
        task.org = task.project.org;
        return db.persist(task);
    }

    @ParameterizedTest
    @ValueSource(strings = {"select", "chooser", "hidden"})
    void aFilterRestrictsWhatCanBePosted(String type) {
        var form = db.form(
                "{model: ~Project, fields: [{name: org, type: " + type + ", choices: all, choice_label: name}]}");
        Org own = org("Own", 1);
        Org foreign = org("Foreign", 2);
        db.inTransaction(() -> {
            db.manager.find(Org.class, foreign.id);
            db.manager.unwrap(Session.class).enableFilter("tenant");
            var refused = db.bind(form, new Project(), db.open(form, null).forge("org", foreign.id.toString()));
            assertThat(errors(refused)).containsExactly("org:choice");
            assertThat(refused.form().html()).doesNotContain("Foreign");
            assertThat(errors(db.bind(form, new Project(), db.open(form, null).forge("org", own.id.toString()))))
                    .isEmpty();
            return null;
        });
    }

    @Test
    void aSettersSideEffectCountsOnceAndOnlyWhenSaved() {
        var form = db.form("{model: ~Task, fields: [title, state]}");
        Task task = task();
        Supplier<List<String>> counter = () -> db.strings("select counter from Org where id = ?", task.org.id);
        var page = db.open(form, Task.class, task.id).type("state", "open");

        assertThat(db.save(form, Task.class, task.id, page.type("title", ""))).containsExactly("title:required");
        assertThat(counter.get()).containsExactly("0");
        assertThat(db.save(form, Task.class, task.id, page.type("title", "New")))
                .isEmpty();
        assertThat(counter.get()).containsExactly("1");
        // The constraint sees what the setter did.
        assertThat(db.save(form, Task.class, task.id, page.type("state", "done")))
                .containsExactly("AssertTrue");
    }

    @Test
    void constraintsCompareAssociationsAndQueryWithThem() {
        var form = db.form("{model: ~Task, fields: [title, {name: project, choices: all, choice_label: name}]}");
        Task task = task();
        Project foreign = project("Other", null);
        var page = db.open(form, Task.class, task.id).type("title", "New");

        assertThat(db.save(form, Task.class, task.id, page)).isEmpty();
        assertThat(db.save(form, Task.class, task.id, page.choose("project", foreign.id.toString())))
                .containsExactly("form.invalid");
    }

    @Test
    void aChainOfAssociationsLeadsBackToTheEditedObject() {
        var form =
                db.form("{model: ~Project, fields: [{name: parent, type: chooser, choices: all, choice_label: name}]}");
        Project top = project("Top", null);
        Project low = project("Low", project("Lower", project("Middle", top)));

        assertThat(db.save(
                        form,
                        Project.class,
                        top.id,
                        db.open(form, Project.class, top.id).forge("parent", low.id.toString())))
                .containsExactly("AssertTrue");
    }

    @Test
    void aParentsCollectionHoldsTheEditedObjectAndNotItsOriginal() {
        var form = db.form("{model: ~Project, fields: [name, story]}");
        Project first = project("First", null);
        Project second = new Project();
        second.name = "Second";
        second.org = first.org;
        db.persist(second);
        var page = db.open(form, Project.class, first.id).type("story", "New");

        assertThat(db.save(form, Project.class, first.id, page)).isEmpty();
        assertThat(db.save(form, Project.class, first.id, page.type("name", "Second")))
                .containsExactly("AssertTrue");
    }

    @Test
    void anOptionalEntityHasItsRulesOnlyWhenItExists() {
        var form = db.form("{model: ~Task, fields: [title, permit.serial, permit.note, permit.copies]}");
        long id = task().id;
        var page = db.open(form, Task.class, id);

        assertThat(page.page().select("[required]").eachAttr("name")).containsExactly("title");
        assertThat(db.save(form, Task.class, id, page)).isEmpty();
        assertThat(db.strings("select permit_id from Task where id = ?", id)).containsOnlyNulls();
        assertThat(db.save(form, Task.class, id, page.type("permit.note", "x")))
                .containsExactly("permit.serial:required", "permit.copies:required");
        assertThat(db.save(form, Task.class, id, page.type("permit.serial", "S").type("permit.copies", "1")))
                .isEmpty();
        assertThat(db.save(form, Task.class, id, page.type("title", "The permit is untouched")))
                .isEmpty();
        assertThat(db.save(form, Task.class, id, page.type("permit.serial", "").type("permit.note", "")))
                .containsExactly("permit.serial:required");
    }

    @ParameterizedTest
    @ValueSource(strings = {"fans", "followers"})
    void aDetachedOptionOnTheInverseSideIsNotLostInSilence(String name) {
        var form = db.form("{model: ~Team, fields: [{name: " + name + ", choices: all, choice_label: name}]}");
        long id = db.persist(team()).id;
        Fan fan = db.persist(new Fan());
        Team team = db.inTransaction(() -> db.manager
                .createQuery("from Team t left join fetch t." + name + " where t.id = " + id, Team.class)
                .getSingleResult());
        var page = db.open(form, team).choose(name, fan.id.toString());

        assertThatThrownBy(() -> db.bind(form, team, page).apply())
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("@Transactional");
        assertThat(name.equals("fans") ? team.fans : team.followers).isEmpty();
        assertThat(db.save(form, Team.class, id, page)).isEmpty();
        assertThat(db.open(form, Team.class, id).parameters().get(name)).containsExactly(fan.id.toString());
    }

    @Test
    void listsEntitiesWithALargeObjectOutsideATransaction() {
        var form = db.form("{model: ~Task, fields: [{name: project, choices: all, choice_label: name}]}");
        project("With a story", null);
        assertThat(db.open(form, null).page().select("option").eachText()).contains("With a story");

        var view = new OpenEntityManagerInViewInterceptor();
        view.setEntityManagerFactory(db.factory);
        var request = new ServletWebRequest(new MockHttpServletRequest());
        Org org = org("Kept", 1);
        view.preHandle(request);
        try {
            Org managed = db.manager.find(Org.class, org.id);
            managed.name = "Not saved";
            assertThat(db.open(form, null).page().select("option").eachText()).contains("With a story");
            assertThat(db.manager.contains(managed)).isTrue();
        } finally {
            view.afterCompletion(request, null);
        }
        assertThat(db.strings("select name from Org where id = ?", org.id)).containsExactly("Kept");
    }

    @ParameterizedTest
    @CsvSource({
        "Zürich 7,Zu\u0308rich 7",
        "Gene\u0300ve 8,genève 8",
        "Demo product 000042,product 42",
        "Oslo fjord 9,9\u00a0OSLO"
    })
    void aSearchFindsEachWordInEitherSpelling(String label, String text) {
        org(label, 1);
        for (String source : List.of("all", "ids")) {
            var form = db.form("{model: ~Project, fields: [{name: org, type: chooser, choices: " + source
                    + ", choice_label: name}]}");
            var found = db.bind(
                            form,
                            new Project(),
                            db.open(form, null).type("_org-query", text).press("search org"))
                    .form();
            assertThat(PostedForm.of(found)
                            .page()
                            .select("input[type=radio]:not([value='']) + label")
                            .eachText())
                    .containsExactly(label);
        }
    }

    @Test
    void findsEntitiesByACompositeId() {
        Office.Seat seat = new Office.Seat();
        seat.block = 1;
        seat.place = 2;
        seat.name = "Window";
        db.persist(seat);
        var jpa = new JpaPersistence(() -> List.of(db.factory));

        assertThat(jpa.findAll(Office.Seat.class, List.of(new Office.SeatId(1, 2), new Office.SeatId(2, 1))))
                .extracting("name")
                .containsExactly("Window");
    }

    @Test
    void usesThePrimaryFactory() {
        org("In the primary one", 1);
        try (var other = Database.factory(Database.h2("other" + UUID.randomUUID()), Office.class);
                var context = new AnnotationConfigApplicationContext()) {
            context.registerBean(
                    "first", EntityManagerFactory.class, () -> other, bean -> bean.setDestroyMethodName(""));
            // A context closes its beans, and this factory serves the other tests.
            context.getDefaultListableBeanFactory().registerBeanDefinition("second", unclosed());
            context.register(DivaAutoConfiguration.class);
            TestPropertyValues.of("diva.locations=optional:classpath:none/").applyTo(context);
            context.refresh();

            assertThat(context.getBean(Persistence.class).search(Org.class, "name", "primary", 0, 5))
                    .hasSize(1);
        }
    }

    private RootBeanDefinition unclosed() {
        var definition = new RootBeanDefinition(EntityManagerFactory.class, () -> db.factory);
        definition.setPrimary(true);
        definition.setScope("prototype");
        return definition;
    }
}

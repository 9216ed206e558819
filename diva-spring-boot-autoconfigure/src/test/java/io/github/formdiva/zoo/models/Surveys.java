package io.github.formdiva.zoo.models;

import static io.github.formdiva.zoo.Values.mostly;
import static io.github.formdiva.zoo.Values.oneOf;
import static io.github.formdiva.zoo.Values.text;

import io.github.formdiva.zoo.Model;
import io.github.formdiva.zoo.User;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Version;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Ordered rows within rows, without back-references, and sets whose rows are equal by id or by a unique value. */
public final class Surveys {

    private static final String FORM = """
            fields:
              - name: questions
                type: rows
                fields: [wording, {name: answers, type: rows, fields: [label]}]
              - {name: reviewers, type: rows, fields: [name]}
              - {name: links, type: rows, fields: [slug]}
            hidden: [version]
            """;

    private static final String ROWS = """
            insert into survey (id, version) values (1, 0);
            insert into question (id, survey_id, place, wording, views) values (1, 1, 1, 'Why', 10), (2, 1, 0, 'Who', 20), (3, 1, 2, 'How', 30);
            insert into answer (id, question_id, place, label, votes) values (1, 1, 0, 'Fun', 1), (2, 1, 1, 'Pay', 2), (3, 2, 0, 'Me', 3), (4, 3, 0, 'Fast', 4);
            insert into reviewer (id, survey_id, name, token) values (1, 1, 'Ada', 'a'), (2, 1, 'Bo', 'b');
            insert into link (id, survey_id, slug, clicks) values (1, 1, 'spring', 5), (2, 1, 'autumn', 6);
            """;

    private Surveys() {}

    public static List<Model<?>> models() {
        return List.of(Model.of(Survey.class, 1L)
                .form(FORM)
                .rows(ROWS)
                .fetching(survey -> List.of(
                        survey.getReviewers(),
                        survey.getLinks(),
                        survey.getQuestions().stream()
                                .mapToInt(question -> question.getAnswers().size())
                                .sum()))
                .edit("move a question up", user -> user.moveUp("questions", "wording", "How"), (survey, manager) -> {
                    int at = survey.getQuestions().indexOf(manager.find(Question.class, 3L));
                    Collections.swap(survey.getQuestions(), at, at - 1);
                })
                .edit(
                        "remove the first question",
                        user -> user.remove("questions", "wording", "Who"),
                        (survey, manager) -> survey.getQuestions().remove(manager.find(Question.class, 2L)))
                .edit(
                        "add a question with an answer",
                        mostly(oneOf("Now"), "far too long"),
                        Surveys::ask,
                        (survey, label, manager) -> ask(survey, label))
                .edit(
                        "move an answer up",
                        user -> user.moveUp(answers(user, "Why"), "label", "Pay"),
                        (survey, manager) -> Collections.reverse(
                                manager.find(Question.class, 1L).getAnswers()))
                .unguarded()
                .edit(
                        "change an answer",
                        text(8),
                        (user, label) -> user.type(answers(user, "How") + "[0].label", label),
                        (survey, label, manager) ->
                                manager.find(Answer.class, 4L).setLabel(label))
                .edit("add a reviewer", user -> user.add("reviewers", "name", "Cy"), (survey, manager) -> {
                    var reviewer = new Reviewer();
                    reviewer.setName("Cy");
                    survey.getReviewers().add(reviewer);
                })
                .edit(
                        "change a link",
                        text(10),
                        (user, slug) -> user.type(user.row("links", "slug", "spring") + ".slug", slug),
                        (survey, slug, manager) -> {
                            Link link = manager.find(Link.class, 1L);
                            survey.getLinks().remove(link);
                            link.setSlug(slug);
                            survey.getLinks().add(link);
                        })
                .creates(
                        mostly(oneOf("Now"), "far too long"),
                        Surveys::ask,
                        (survey, label, manager) -> ask(survey, label))
                .refuses("add two reviewers", "row.same", user -> {
                    user.add("reviewers", "name", "Cy");
                    user.add("reviewers", "name", "Di");
                })
                .refuses(
                        "remove a link and add it again",
                        "row.reused",
                        user -> user.remove("links", "slug", "autumn").add("links", "slug", "autumn")));
    }

    private static String answers(User user, String question) {
        return user.row("questions", "wording", question) + ".answers";
    }

    private static void ask(User user, String label) {
        user.add(user.add("questions", "wording", "When") + ".answers", "label", label);
    }

    private static void ask(Survey survey, String label) {
        var question = new Question();
        var answer = new Answer();
        question.setWording("When");
        question.getAnswers().add(answer);
        answer.setQuestion(question);
        answer.setLabel(label);
        survey.getQuestions().add(question);
    }

    @Entity(name = "Survey")
    public static class Survey {
        @Id
        @GeneratedValue
        private Long id;

        @Version
        private int version;

        @OneToMany(cascade = CascadeType.ALL, orphanRemoval = true)
        @JoinColumn(name = "survey_id")
        @OrderColumn(name = "place")
        private List<@Valid Question> questions = new ArrayList<>();

        @OneToMany(cascade = CascadeType.ALL, orphanRemoval = true)
        @JoinColumn(name = "survey_id")
        private Set<Reviewer> reviewers = new HashSet<>();

        @OneToMany(cascade = CascadeType.ALL, orphanRemoval = true)
        @JoinColumn(name = "survey_id")
        private Set<@Valid Link> links = new HashSet<>();

        public Long getId() {
            return id;
        }

        public int getVersion() {
            return version;
        }

        public List<Question> getQuestions() {
            return questions;
        }

        public Set<Reviewer> getReviewers() {
            return reviewers;
        }

        public Set<Link> getLinks() {
            return links;
        }
    }

    @Entity(name = "Question")
    public static class Question {
        @Id
        @GeneratedValue
        private Long id;

        @NotBlank
        private String wording;

        private int views;

        @OneToMany(mappedBy = "question", cascade = CascadeType.ALL, orphanRemoval = true)
        @OrderColumn(name = "place")
        private List<@Valid Answer> answers = new ArrayList<>();

        public Long getId() {
            return id;
        }

        public String getWording() {
            return wording;
        }

        public void setWording(String wording) {
            this.wording = wording;
        }

        public int getViews() {
            return views;
        }

        public List<Answer> getAnswers() {
            return answers;
        }
    }

    @Entity(name = "Answer")
    public static class Answer {
        @Id
        @GeneratedValue
        private Long id;

        @ManyToOne(fetch = FetchType.LAZY)
        private Question question;

        @NotBlank
        @Size(max = 8)
        private String label;

        private int votes;

        public Long getId() {
            return id;
        }

        public Question getQuestion() {
            return question;
        }

        public void setQuestion(Question question) {
            this.question = question;
        }

        public String getLabel() {
            return label;
        }

        public void setLabel(String label) {
            this.label = label;
        }

        public int getVotes() {
            return votes;
        }
    }

    @Entity(name = "Reviewer")
    public static class Reviewer {
        @Id
        @GeneratedValue
        private Long id;

        private String name;

        private String token;

        public Long getId() {
            return id;
        }

        public String getName() {
            return name;
        }

        public void setName(String name) {
            this.name = name;
        }

        public String getToken() {
            return token;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Reviewer that && Objects.equals(id, that.getId());
        }

        @Override
        public int hashCode() {
            return Reviewer.class.hashCode();
        }
    }

    @Entity(name = "Link")
    public static class Link {
        @Id
        @GeneratedValue
        private Long id;

        @NotBlank
        @Size(max = 10)
        @Column(unique = true)
        private String slug;

        private int clicks;

        public Long getId() {
            return id;
        }

        public String getSlug() {
            return slug;
        }

        public void setSlug(String slug) {
            this.slug = slug;
        }

        public int getClicks() {
            return clicks;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Link that && Objects.equals(slug, that.getSlug());
        }

        @Override
        public int hashCode() {
            return Objects.hashCode(slug);
        }
    }
}

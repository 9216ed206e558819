package io.github.formdiva.zoo.models;

import static io.github.formdiva.zoo.Values.mostly;
import static io.github.formdiva.zoo.Values.oneOf;
import static io.github.formdiva.zoo.Values.text;

import io.github.formdiva.zoo.Model;
import jakarta.persistence.Basic;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Lob;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToOne;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.Arrays;
import java.util.List;
import org.hibernate.annotations.LazyGroup;
import org.hibernate.type.YesNoConverter;

/** Large objects, lazy attributes, a converter, and an entity that is mapped by its getters. */
public final class Articles {

    private Articles() {}

    public static List<Model<?>> models() {
        return List.of(Model.of(Article.class, 1L)
                .form("""
                        fields: [title, body, featured, {name: author, choices: all, choice_label: name}, byline.wording]
                        """)
                .rows("""
                        insert into author (id, name) values (1, 'Ada'), (2, 'Bo');
                        insert into byline (id, wording) values (1, 'By Ada');
                        insert into article (id, title, teaser, featured, author_id, byline_id) values (1, 'News', 'Teaser', 'N', 1, 1);
                        """)
                .rows(manager -> {
                    manager.find(Article.class, 1L).setBody("\nOne\r\nTwo ");
                    manager.find(Author.class, 2L).setBiography("Born.");
                })
                .fetching(article -> Arrays.asList(article.getBody(), article.getTeaser(), article.getByline()))
                .types("title", mostly(text(20), "Teaser"), Article::setTitle)
                .types("body", oneOf("Three\nFour", "x".repeat(5000), null), Article::setBody)
                .types(
                        "byline.wording",
                        text(12),
                        (article, text) -> article.getByline().setWording(text))
                .edit(
                        "feature it",
                        user -> user.tick("featured", "true", true),
                        (article, manager) -> article.setFeatured(true))
                .chooses("author", Author.class, oneOf(2L, null), Article::setAuthor)
                .offers("author", "author", "select id from Author"));
    }

    @Entity(name = "Article")
    public static class Article {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        private Long id;

        @NotBlank
        @Size(max = 20)
        private String title;

        @Basic(fetch = FetchType.LAZY)
        @LazyGroup("teaser")
        private String teaser;

        @Lob
        @Basic(fetch = FetchType.LAZY)
        private String body;

        @Convert(converter = YesNoConverter.class)
        private boolean featured;

        @ManyToOne(fetch = FetchType.LAZY)
        private Author author;

        @Valid
        @OneToOne(fetch = FetchType.LAZY, cascade = CascadeType.ALL)
        private Byline byline;

        public Long getId() {
            return id;
        }

        public String getTitle() {
            return title;
        }

        public void setTitle(String title) {
            this.title = title;
        }

        public String getBody() {
            return body;
        }

        public void setBody(String body) {
            this.body = body;
        }

        public boolean isFeatured() {
            return featured;
        }

        public void setFeatured(boolean featured) {
            this.featured = featured;
        }

        public Author getAuthor() {
            return author;
        }

        public void setAuthor(Author author) {
            this.author = author;
        }

        public Byline getByline() {
            return byline;
        }

        public String getTeaser() {
            return teaser;
        }

        @AssertTrue
        public boolean isTeasing() {
            return !teaser.equals(title);
        }
    }

    @Entity(name = "Author")
    public static class Author {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        private Long id;

        private String name;

        @Lob
        private String biography;

        public Long getId() {
            return id;
        }

        public String getName() {
            return name;
        }

        public String getBiography() {
            return biography;
        }

        public void setBiography(String biography) {
            this.biography = biography;
        }
    }

    @Entity(name = "Byline")
    public static class Byline {
        private Long key;

        private String words;

        @Id
        public Long getId() {
            return key;
        }

        protected void setId(Long id) {
            key = id;
        }

        @NotBlank
        @Size(max = 12)
        public String getWording() {
            return words;
        }

        public void setWording(String wording) {
            words = wording;
        }
    }
}

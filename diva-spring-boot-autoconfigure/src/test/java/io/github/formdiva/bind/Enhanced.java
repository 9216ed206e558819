package io.github.formdiva.bind;

import jakarta.persistence.Basic;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.List;

/** Entities without accessors, to be loaded with Hibernate's bytecode enhancement. */
public final class Enhanced {

    private Enhanced() {}

    @Entity(name = "Shelf")
    public static class Shelf {
        @Id
        private Long id;

        private String name;

        @OneToMany(mappedBy = "shelf")
        private List<Book> books = new ArrayList<>();
    }

    @Entity(name = "Book")
    public static class Book {
        @Id
        private Long id;

        private String title;

        @Basic(fetch = FetchType.LAZY)
        private String blurb;

        @ManyToOne(fetch = FetchType.LAZY)
        private Shelf shelf;
    }
}

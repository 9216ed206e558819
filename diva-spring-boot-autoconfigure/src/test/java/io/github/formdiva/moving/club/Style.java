package io.github.formdiva.moving.club;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;

@Entity
public class Style {

    @Id
    @GeneratedValue
    private Long id;

    private String name;

    protected Style() {}

    public Style(String name) {
        this.name = name;
    }

    public String getName() {
        return name;
    }
}

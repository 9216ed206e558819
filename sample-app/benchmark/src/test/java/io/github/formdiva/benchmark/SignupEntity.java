package io.github.formdiva.benchmark;

import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import java.time.LocalDate;
import java.util.List;

/** The same values as Hibernate loads them. Diva reads an entity's fields where it has no getters. */
@Entity
public class SignupEntity {
    @Id
    @GeneratedValue
    Long id;

    private String name;
    private String email;
    private String phone;
    private String password;
    private Integer age;
    private LocalDate birthday;
    private Signup.Plan plan;

    @ElementCollection(fetch = FetchType.EAGER)
    private List<String> interests;

    private boolean newsletter;
    private String country;
    private String bio;

    protected SignupEntity() {}

    SignupEntity(Signup signup) {
        name = signup.getName();
        email = signup.getEmail();
        phone = signup.getPhone();
        password = signup.getPassword();
        age = signup.getAge();
        birthday = signup.getBirthday();
        plan = signup.getPlan();
        interests = signup.getInterests();
        newsletter = signup.isNewsletter();
        country = signup.getCountry();
        bio = signup.getBio();
    }
}

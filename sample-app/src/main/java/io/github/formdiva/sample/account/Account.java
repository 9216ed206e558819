package io.github.formdiva.sample.account;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** A user who can sign in. */
@Entity
class Account {

    @Id
    private String username = "";

    private String role = "";

    private String passwordHash = "";

    String getUsername() {
        return username;
    }

    String getRole() {
        return role;
    }

    String getPasswordHash() {
        return passwordHash;
    }

    void setPasswordHash(String passwordHash) {
        this.passwordHash = passwordHash;
    }
}

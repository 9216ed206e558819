package io.github.formdiva.moving.club;

import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;

public interface Styles extends JpaRepository<Style, Long> {

    Optional<Style> findByName(String name);
}

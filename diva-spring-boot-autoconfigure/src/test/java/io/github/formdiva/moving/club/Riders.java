package io.github.formdiva.moving.club;

import org.springframework.data.jpa.repository.JpaRepository;

public interface Riders extends JpaRepository<Rider, Long> {}

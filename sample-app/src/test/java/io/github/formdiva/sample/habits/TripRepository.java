package io.github.formdiva.sample.habits;

import org.springframework.data.jpa.repository.JpaRepository;

interface TripRepository extends JpaRepository<Trip, Long> {}

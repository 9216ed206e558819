package com.example.jdbc;

import org.springframework.data.repository.ListCrudRepository;

interface Shelves extends ListCrudRepository<Shelf, Long> {}

package com.example.jdbc;

import org.springframework.data.annotation.Id;

record Product(@Id Long id, String name, boolean sold) {}

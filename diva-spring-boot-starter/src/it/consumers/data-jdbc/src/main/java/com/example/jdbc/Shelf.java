package com.example.jdbc;

import java.util.Set;
import org.springframework.data.annotation.Id;
import org.springframework.data.annotation.Version;
import org.springframework.data.jdbc.core.mapping.AggregateReference;
import org.springframework.data.relational.core.mapping.Embedded;

/** An aggregate of records, with a primitive version. */
record Shelf(
        @Id Long id, @Version long version, String name, AggregateReference<Product, Long> featured, Set<Slot> slots) {

    record Slot(
            @Id Long id,
            AggregateReference<Product, Long> product,
            String place,
            @Embedded.Nullable(prefix = "size_") Size size) {}

    record Size(Integer width, Integer height) {}
}

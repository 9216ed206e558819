package com.example.jdbc;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.springframework.data.annotation.Id;
import org.springframework.data.annotation.Version;
import org.springframework.data.jdbc.core.mapping.AggregateReference;
import org.springframework.data.relational.core.mapping.Embedded;

/** An aggregate of classes, without getters or setters. */
class Purchase {
    @Id
    Long id;

    @Version
    Integer version;

    String customer;
    AggregateReference<Product, Long> gift;

    @Embedded.Nullable(prefix = "ship_")
    Address address;

    List<Line> lines = new ArrayList<>();
    Set<Tag> tags = new HashSet<>();

    static class Line {
        @Id
        Long id;

        AggregateReference<Product, Long> product;
        int qty;
        List<Remark> remarks = new ArrayList<>();
    }

    record Address(String street, String city) {}

    record Remark(String text) {}

    record Tag(String name) {}
}

package io.github.formdiva.sample.customer;

import org.jspecify.annotations.Nullable;

/** What the search form asks for. Null matches every customer. */
record CustomerSearch(
        @Nullable String text,
        @Nullable Plan plan,
        @Nullable Country country) {

    static final CustomerSearch ALL = new CustomerSearch(null, null, null);
}

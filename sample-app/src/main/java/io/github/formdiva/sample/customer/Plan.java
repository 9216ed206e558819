package io.github.formdiva.sample.customer;

/** What a customer pays for. The form no longer offers CLASSIC, but those who have it keep it. */
enum Plan {
    FREE,
    PRO,
    TEAM,
    CLASSIC
}

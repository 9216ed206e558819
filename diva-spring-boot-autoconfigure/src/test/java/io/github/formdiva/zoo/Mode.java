package io.github.formdiva.zoo;

/** The ways in which a handler gets and saves its entity. */
enum Mode {
    /** One entity manager for the request, and a transaction only for the repository's {@code save}. */
    OPEN_IN_VIEW,
    /** Open-in-view is off, and the handler is one transaction, which commits whatever has changed. */
    TRANSACTIONAL,
    /** Open-in-view is off. The entity is loaded in one transaction and merged in another. */
    DETACHED
}

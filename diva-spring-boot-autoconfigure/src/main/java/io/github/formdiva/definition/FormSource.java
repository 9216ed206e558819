package io.github.formdiva.definition;

/** One form's declaration, not yet checked. */
public record FormSource(String name, Node body, Place place) {}

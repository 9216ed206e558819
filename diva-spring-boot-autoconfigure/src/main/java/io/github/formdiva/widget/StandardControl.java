package io.github.formdiva.widget;

/**
 * One of Diva's widgets that only joins markup. It can find a mistake in its own keys and in the author's attributes,
 * and nowhere else, so startup need not compile a field that has neither.
 */
public interface StandardControl {}

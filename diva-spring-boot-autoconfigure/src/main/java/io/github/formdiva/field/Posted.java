package io.github.formdiva.field;

import java.util.List;

/**
 * A form to show again. Rendering finishes the states in place, so each one is shown once.
 *
 * @param scope the fields with their texts, marks, rows and errors
 * @param formErrors the errors that belong to no visible field
 */
public record Posted(ScopeState scope, List<String> formErrors) {}

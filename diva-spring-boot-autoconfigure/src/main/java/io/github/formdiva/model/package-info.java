/** Internal, not API: a form whose definition has been joined with its widgets, its model and the settings. */
@NullMarked
package io.github.formdiva.model;

import org.jspecify.annotations.NullMarked;

/** The exceptions that Diva throws, all below {@link io.github.formdiva.error.DivaException}. */
@NullMarked
package io.github.formdiva.error;

import org.jspecify.annotations.NullMarked;

/** The exceptions that Diva throws, which all extend {@link io.github.formdiva.error.DivaException}. */
@NullMarked
package io.github.formdiva.error;

import org.jspecify.annotations.NullMarked;

/** A small application that shows each form beside its YAML. */
@NullMarked
package io.github.formdiva.sample;

import org.jspecify.annotations.NullMarked;

/** Shows every form named {@code gallery-<type>} beside its YAML. */
@NullMarked
package io.github.formdiva.sample.gallery;

import org.jspecify.annotations.NullMarked;

/** Internal, not API: reading properties, what a model says about them, and values as text and back. */
@NullMarked
package io.github.formdiva.value;

import org.jspecify.annotations.NullMarked;

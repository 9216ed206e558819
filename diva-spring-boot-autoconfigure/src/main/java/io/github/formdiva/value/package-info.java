/** Internal, not API: values as text and back. */
@NullMarked
package io.github.formdiva.value;

import org.jspecify.annotations.NullMarked;

/** Internal, not API: finds, matches and searches a field's options. */
@NullMarked
package io.github.formdiva.options;

import org.jspecify.annotations.NullMarked;

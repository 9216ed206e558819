/** Internal, not API: a definition joined with its widgets and model, and what rendering and binding both need. */
@NullMarked
package io.github.formdiva.field;

import org.jspecify.annotations.NullMarked;

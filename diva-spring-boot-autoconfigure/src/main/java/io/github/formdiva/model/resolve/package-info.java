/** Internal, not API: turns a declared form into a resolved one, and reports its mistakes. */
@NullMarked
package io.github.formdiva.model.resolve;

import org.jspecify.annotations.NullMarked;

/** Internal, not API: the immutable state of a form in one request, and the loader of its stored values. */
@NullMarked
package io.github.formdiva.state;

import org.jspecify.annotations.NullMarked;

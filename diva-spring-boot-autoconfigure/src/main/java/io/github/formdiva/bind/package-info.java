/** Internal, not API: reads a request against a form, checks it, and writes it to the target when asked. */
@NullMarked
package io.github.formdiva.bind;

import org.jspecify.annotations.NullMarked;

/** Internal, not API: reads posted texts and files into values, with a reader for each kind. */
@NullMarked
package io.github.formdiva.bind.read;

import org.jspecify.annotations.NullMarked;

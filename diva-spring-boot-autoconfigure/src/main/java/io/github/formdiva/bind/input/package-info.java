/** Internal, not API: the texts and files of a post, wherever they come from. */
@NullMarked
package io.github.formdiva.bind.input;

import org.jspecify.annotations.NullMarked;

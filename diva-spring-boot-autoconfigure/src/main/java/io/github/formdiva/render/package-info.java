/** Internal, not API: compiles a form into constant markup and slots, and fills those for each call. */
@NullMarked
package io.github.formdiva.render;

import org.jspecify.annotations.NullMarked;

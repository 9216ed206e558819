/** Internal, not API: compiles each field to constant markup and slots. */
@NullMarked
package io.github.formdiva.render.compile;

import org.jspecify.annotations.NullMarked;

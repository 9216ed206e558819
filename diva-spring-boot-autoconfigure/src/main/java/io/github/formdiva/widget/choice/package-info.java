/** Internal, not API: the types that offer options. */
@NullMarked
package io.github.formdiva.widget.choice;

import org.jspecify.annotations.NullMarked;

/** Internal, not API: the types that hold other fields. */
@NullMarked
package io.github.formdiva.widget.layout;

import org.jspecify.annotations.NullMarked;

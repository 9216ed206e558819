/** Internal, not API: the types that show a list of items. */
@NullMarked
package io.github.formdiva.widget.content.list;

import org.jspecify.annotations.NullMarked;

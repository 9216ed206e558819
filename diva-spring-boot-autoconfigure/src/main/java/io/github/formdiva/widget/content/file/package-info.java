/** Internal, not API: the type {@code file-view}. */
@NullMarked
package io.github.formdiva.widget.content.file;

import org.jspecify.annotations.NullMarked;

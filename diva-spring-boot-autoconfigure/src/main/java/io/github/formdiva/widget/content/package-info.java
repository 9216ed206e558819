/** Internal, not API: the widgets that show content and are never bound. They use only Diva's public types. */
@NullMarked
package io.github.formdiva.widget.content;

import org.jspecify.annotations.NullMarked;

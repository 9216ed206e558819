/** Internal, not API: the markup around a widget's control, and the control's attributes. */
@NullMarked
package io.github.formdiva.render.markup;

import org.jspecify.annotations.NullMarked;

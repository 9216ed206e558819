/** Internal, not API: looks up messages and fills in their arguments. */
@NullMarked
package io.github.formdiva.i18n;

import org.jspecify.annotations.NullMarked;

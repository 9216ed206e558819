/** Internal: the built-in themes. They use only the API, as an application's theme does. */
@NullMarked
package io.github.formdiva.theme;

import org.jspecify.annotations.NullMarked;

/** Internal: reads the store before a handler, and writes it afterwards. */
@NullMarked
package io.github.formdiva.web.store;

import org.jspecify.annotations.NullMarked;

/** Internal: what outlives a request, which is drafts, waiting uploads and once-tokens. */
@NullMarked
package io.github.formdiva.store;

import org.jspecify.annotations.NullMarked;

/** Internal, not API: error responses for Diva's exceptions and for truncated requests. */
@NullMarked
package io.github.formdiva.web.failure;

import org.jspecify.annotations.NullMarked;

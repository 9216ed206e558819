/** Internal, not API: what Kotlin and Lombok say about a class beyond Java's reflection. */
@NullMarked
package io.github.formdiva.value.language;

import org.jspecify.annotations.NullMarked;

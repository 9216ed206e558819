/** Internal, not API: reads the mappings of Spring Data, and lists aggregates. */
@NullMarked
package io.github.formdiva.data;

import org.jspecify.annotations.NullMarked;

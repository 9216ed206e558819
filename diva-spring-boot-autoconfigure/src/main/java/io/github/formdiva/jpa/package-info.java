/** Internal, not API: reads JPA mappings, and queries entities. */
@NullMarked
package io.github.formdiva.jpa;

import org.jspecify.annotations.NullMarked;

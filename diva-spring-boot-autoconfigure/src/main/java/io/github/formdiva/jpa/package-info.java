/** Internal, not API: what JPA's mappings say about a class, and finding entities. */
@NullMarked
package io.github.formdiva.jpa;

import org.jspecify.annotations.NullMarked;

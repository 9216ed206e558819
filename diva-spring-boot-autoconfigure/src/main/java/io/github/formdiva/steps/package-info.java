/** Internal: forms in several steps. A run's answers stay as they were posted, and are read again in each request. */
@NullMarked
package io.github.formdiva.steps;

import org.jspecify.annotations.NullMarked;

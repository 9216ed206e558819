/** An application in several steps. */
@NullMarked
package io.github.formdiva.sample.reseller;

import org.jspecify.annotations.NullMarked;

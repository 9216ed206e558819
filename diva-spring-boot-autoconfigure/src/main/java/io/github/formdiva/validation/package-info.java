/** Internal, not API: what Bean Validation says about a class, and running it. */
@NullMarked
package io.github.formdiva.validation;

import org.jspecify.annotations.NullMarked;

/** Internal, not API: reads Bean Validation metadata, and runs the validator. */
@NullMarked
package io.github.formdiva.validation;

import org.jspecify.annotations.NullMarked;

/** Internal, not API: checks the values that were read: rules, Bean Validation and the optimistic lock. */
@NullMarked
package io.github.formdiva.bind.validate;

import org.jspecify.annotations.NullMarked;

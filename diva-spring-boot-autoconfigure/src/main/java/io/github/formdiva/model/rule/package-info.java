/** Internal, not API: the rules and browser behaviour that the kinds are made of. */
@NullMarked
package io.github.formdiva.model.rule;

import org.jspecify.annotations.NullMarked;

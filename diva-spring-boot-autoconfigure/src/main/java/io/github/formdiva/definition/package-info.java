/** Internal, not API: what a form declares, read from a tree of typed text and checked against the table of keys. */
@NullMarked
package io.github.formdiva.definition;

import org.jspecify.annotations.NullMarked;

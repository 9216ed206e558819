/** Internal, not API: parses form definitions from their syntax tree, and checks their keys. */
@NullMarked
package io.github.formdiva.definition;

import org.jspecify.annotations.NullMarked;

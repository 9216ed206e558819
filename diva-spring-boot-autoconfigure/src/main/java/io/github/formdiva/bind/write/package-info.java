/** Internal, not API: writes the values: to copies in a dry run, and to the target in a commit. */
@NullMarked
package io.github.formdiva.bind.write;

import org.jspecify.annotations.NullMarked;

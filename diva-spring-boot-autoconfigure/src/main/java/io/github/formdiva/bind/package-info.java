/** Internal, not API: the submission and its errors, on top of the steps in the packages below this one. */
@NullMarked
package io.github.formdiva.bind;

import org.jspecify.annotations.NullMarked;

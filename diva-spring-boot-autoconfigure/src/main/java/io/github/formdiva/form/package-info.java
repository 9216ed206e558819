/** Internal, not API: implements the API by joining definitions, rendering and binding. */
@NullMarked
package io.github.formdiva.form;

import org.jspecify.annotations.NullMarked;

/** Internal, not API: what each kind of field does. No code outside it, its readers and the widgets asks a type. */
@NullMarked
package io.github.formdiva.model.kind;

import org.jspecify.annotations.NullMarked;

/** A small real application: list, search, create, edit, view and delete customers. */
@NullMarked
package io.github.formdiva.sample.customer;

import org.jspecify.annotations.NullMarked;

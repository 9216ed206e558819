/** Internal: the store in the application's database. */
@NullMarked
package io.github.formdiva.store.jdbc;

import org.jspecify.annotations.NullMarked;

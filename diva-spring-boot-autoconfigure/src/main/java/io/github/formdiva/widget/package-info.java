/** Internal, not API: the built-in types, written against the same interface as an application's own. */
@NullMarked
package io.github.formdiva.widget;

import org.jspecify.annotations.NullMarked;

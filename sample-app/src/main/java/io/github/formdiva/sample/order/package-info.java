/** An order form that reacts: rows of child entities, a condition, dependent options and a chooser. */
@NullMarked
package io.github.formdiva.sample.order;

import org.jspecify.annotations.NullMarked;

/** Seven pages, each with one way to declare or fill a form. */
@NullMarked
package io.github.formdiva.sample.tour;

import org.jspecify.annotations.NullMarked;

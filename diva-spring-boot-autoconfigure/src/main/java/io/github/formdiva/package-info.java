/** Diva's API: a form is declared once, and then renders, binds and checks. Start at {@link io.github.formdiva.FormDiva}. */
@NullMarked
package io.github.formdiva;

import org.jspecify.annotations.NullMarked;

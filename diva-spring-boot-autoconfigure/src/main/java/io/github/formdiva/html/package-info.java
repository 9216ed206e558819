/** Builds escaped HTML or XHTML. Start from {@link io.github.formdiva.html.Html}. */
@NullMarked
package io.github.formdiva.html;

import org.jspecify.annotations.NullMarked;

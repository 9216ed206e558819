/** Forms in a servlet request. Only {@link io.github.formdiva.web.FormHelper} is API; the rest is internal. */
@NullMarked
package io.github.formdiva.web;

import org.jspecify.annotations.NullMarked;

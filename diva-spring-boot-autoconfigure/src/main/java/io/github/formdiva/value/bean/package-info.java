/** Internal, not API: reading properties, and what a model says about them. */
@NullMarked
package io.github.formdiva.value.bean;

import org.jspecify.annotations.NullMarked;

/** Tests a form through MockMvc. Start from {@link io.github.formdiva.test.FormPage}. */
@NullMarked
package io.github.formdiva.test;

import org.jspecify.annotations.NullMarked;

/** Signing in, and changing one's password. */
@NullMarked
package io.github.formdiva.sample.account;

import org.jspecify.annotations.NullMarked;

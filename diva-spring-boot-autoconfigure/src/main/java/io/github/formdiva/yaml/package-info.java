/** Internal, not API: turns form files and Spring's environment into trees of the text that was typed. */
@NullMarked
package io.github.formdiva.yaml;

import org.jspecify.annotations.NullMarked;

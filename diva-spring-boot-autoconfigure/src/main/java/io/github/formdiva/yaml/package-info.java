/** Internal, not API: turns form files and Spring's environment into trees of unconverted text. */
@NullMarked
package io.github.formdiva.yaml;

import org.jspecify.annotations.NullMarked;

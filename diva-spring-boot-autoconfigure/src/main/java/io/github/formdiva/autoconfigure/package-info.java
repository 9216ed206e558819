/** Spring Boot's auto-configuration. It is internal, but the public classes keep their names, so that they can be excluded. */
@NullMarked
package io.github.formdiva.autoconfigure;

import org.jspecify.annotations.NullMarked;

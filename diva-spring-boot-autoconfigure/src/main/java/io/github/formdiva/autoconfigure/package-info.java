/** Spring Boot's auto-configuration. The names of the public classes are API, so that they can be excluded. */
@NullMarked
package io.github.formdiva.autoconfigure;

import org.jspecify.annotations.NullMarked;

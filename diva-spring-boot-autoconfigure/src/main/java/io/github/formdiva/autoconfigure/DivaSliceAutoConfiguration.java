package io.github.formdiva.autoconfigure;

import org.springframework.boot.autoconfigure.AutoConfiguration;

/**
 * Marks a {@code @WebMvcTest}. Such a test leaves out most beans, so a form that names a missing one fails when it is
 * used, and does not stop the tests of other controllers.
 */
@AutoConfiguration
final class DivaSliceAutoConfiguration {}

/** Internal: what a browser without script does with a form. Needs jsoup and spring-test. */
@NullMarked
package io.github.formdiva.test.browser;

import org.jspecify.annotations.NullMarked;

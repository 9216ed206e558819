/** What the pages share: the navigation, the language, error answers, and the YAML and values beside a form. */
@NullMarked
package io.github.formdiva.sample.page;

import org.jspecify.annotations.NullMarked;

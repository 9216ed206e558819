/** Internal, not API: reads the forms under {@code diva.forms} from Spring's environment. */
@NullMarked
package io.github.formdiva.yaml.env;

import org.jspecify.annotations.NullMarked;

/** Internal, not API: the spellings of Form::Diva and HTML::FormWidgets, read as Diva's keys. */
@NullMarked
package io.github.formdiva.definition.compat;

import org.jspecify.annotations.NullMarked;

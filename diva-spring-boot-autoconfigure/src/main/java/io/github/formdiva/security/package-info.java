/** Internal, not API: the user, the roles and the CSRF token, as Spring Security has them. */
@NullMarked
package io.github.formdiva.security;

import org.jspecify.annotations.NullMarked;

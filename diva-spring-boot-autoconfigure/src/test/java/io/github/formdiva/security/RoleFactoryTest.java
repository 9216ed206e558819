package io.github.formdiva.security;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.config.annotation.authorization.EnableMultiFactorAuthentication;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.core.authority.FactorGrantedAuthority;
import org.springframework.security.core.authority.SimpleGrantedAuthority;
import org.springframework.security.core.context.SecurityContextHolder;

class RoleFactoryTest {

    @EnableMultiFactorAuthentication(authorities = FactorGrantedAuthority.OTT_AUTHORITY)
    static class SecondFactor {}

    @AfterEach
    void logOut() {
        SecurityContextHolder.clearContext();
    }

    @Test
    void aRoleNeedsTheFactorsThatTheApplicationDemands() {
        var admin = new SimpleGrantedAuthority("ROLE_ADMIN");
        var factor = FactorGrantedAuthority.fromAuthority(FactorGrantedAuthority.OTT_AUTHORITY);
        try (var context = new AnnotationConfigApplicationContext(SecondFactor.class)) {
            var security = new SpringSecurity(context);

            assertThat(isAdmin(security, admin, factor)).isTrue();
            assertThat(isAdmin(security, admin)).isFalse();
            assertThat(isAdmin(security, factor)).isFalse();
        }
    }

    private static boolean isAdmin(SpringSecurity security, GrantedAuthority... authorities) {
        SecurityContextHolder.getContext()
                .setAuthentication(new TestingAuthenticationToken("demo", "", List.of(authorities)));
        return security.hasRole(new MockHttpServletRequest(), "ADMIN");
    }
}

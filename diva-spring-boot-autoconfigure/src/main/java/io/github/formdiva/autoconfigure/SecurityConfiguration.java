package io.github.formdiva.autoconfigure;

import io.github.formdiva.security.SpringSecurity;
import io.github.formdiva.web.SecurityAdapter;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.core.GrantedAuthorityDefaults;
import org.springframework.security.web.csrf.CsrfFilter;

/** Users, roles and the CSRF token from Spring Security. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass({HttpServletRequest.class, CsrfFilter.class, GrantedAuthorityDefaults.class})
class SecurityConfiguration {

    @Bean
    SecurityAdapter divaGuard(BeanFactory beans) {
        SpringSecurity security = new SpringSecurity(beans);
        return new SecurityAdapter(security::userName, security::hasRole, security::token, security::deny);
    }
}

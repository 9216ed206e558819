package io.github.formdiva.sample.habits;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.sample.browser.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.configuration.WebSecurityCustomizer;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Serves htmx 4, and the site {@code bare}, which lacks the headers that Spring Security sends against caching. */
@Configuration(proxyBeanMethods = false)
class TripSetup implements WebMvcConfigurer {

    private static final String HTMX_4 = "4.0.1";
    private static final Path FOLDER = Path.of("target", "htmx-" + HTMX_4).toAbsolutePath();
    private static final Path DIST = FOLDER.resolve("node_modules/htmx.org/dist");

    /** Maven Central has no WebJar of it. */
    static void installHtmx4() throws IOException, InterruptedException {
        if (Files.exists(DIST.resolve("htmx.min.js"))) {
            return;
        }
        Process npm = new ProcessBuilder(
                        Programs.require("npm").getPath(),
                        "install",
                        "--no-save",
                        "--no-audit",
                        "--ignore-scripts",
                        "--prefix",
                        Files.createDirectories(FOLDER).toString(),
                        "htmx.org@" + HTMX_4)
                .redirectErrorStream(true)
                .start();
        String output = new String(npm.getInputStream().readAllBytes());
        assertThat(npm.waitFor()).as(output).isZero();
    }

    @Override
    public void addResourceHandlers(ResourceHandlerRegistry registry) {
        registry.addResourceHandler("/htmx4/**").addResourceLocations("file:" + DIST + "/");
    }

    @Bean
    WebSecurityCustomizer bareSite() {
        return web -> web.ignoring().requestMatchers("/trips/bare/**");
    }
}

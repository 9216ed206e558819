package io.github.formdiva.benchmark;

import io.github.formdiva.DivaForms;
import io.github.formdiva.FormDiva;
import io.github.formdiva.web.FormHelper;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;

/** An application with Tomcat, Thymeleaf, JPA and validation. */
@SpringBootConfiguration
@EnableAutoConfiguration
public class BenchmarkApplication {

    /** Prints its port and how long the JVM took to get there, and ends when its input does. */
    public static void main(String[] args) throws IOException {
        boolean pages = List.of(args).contains("--pages");
        try (var context = pages
                ? start(Workload.named("signup"), args)
                : SpringApplication.run(BenchmarkApplication.class, args)) {
            long uptime = ManagementFactory.getRuntimeMXBean().getUptime();
            int forms = context.getBean(DivaForms.class).names().size();
            System.out.println(
                    "READY " + context.getEnvironment().getProperty("local.server.port") + " " + uptime + " " + forms);
            System.in.readAllBytes();
        }
    }

    static ConfigurableApplicationContext start(Workload workload, String... args) {
        return new SpringApplicationBuilder(BenchmarkApplication.class)
                .properties("server.port=0")
                .initializers((GenericApplicationContext context) -> {
                    context.registerBean("plainForm", FormDiva.class, () -> workload.form("plain"));
                    context.registerBean(
                            "bootstrapForm",
                            FormDiva.class,
                            () -> new Workload("themed", workload.signup(), workload.countries()).form("bootstrap5"));
                    if (List.of(args).contains("--pages")) {
                        context.registerBean(
                                Pages.class,
                                () -> new Pages(
                                        workload,
                                        context.getBean("plainForm", FormDiva.class),
                                        context.getBean(FormHelper.class)));
                    }
                })
                .run(args);
    }

    static SignupEntity storedAndLoaded(ConfigurableApplicationContext context, Signup signup) {
        try (EntityManager entities =
                context.getBean(EntityManagerFactory.class).createEntityManager()) {
            SignupEntity entity = new SignupEntity(signup);
            entities.getTransaction().begin();
            entities.persist(entity);
            entities.getTransaction().commit();
            entities.clear();
            return entities.find(SignupEntity.class, entity.id);
        }
    }
}

package io.github.formdiva.bind;

import io.github.formdiva.ChoiceSource;
import io.github.formdiva.DivaForms;
import io.github.formdiva.FormDiva;
import io.github.formdiva.Submission;
import io.github.formdiva.autoconfigure.DivaAutoConfiguration;
import io.github.formdiva.support.Definitions;
import io.github.formdiva.support.PostedForm;
import io.github.formdiva.web.FormHelper;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hibernate.SessionFactory;
import org.hibernate.stat.Statistics;
import org.jsoup.nodes.Document;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockServletContext;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean;
import org.springframework.orm.jpa.SharedEntityManagerCreator;
import org.springframework.orm.jpa.persistenceunit.PersistenceManagedTypes;
import org.springframework.orm.jpa.vendor.HibernateJpaVendorAdapter;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.validation.FieldError;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.context.support.AnnotationConfigWebApplicationContext;

/** One application with a validator and a database, and the means to post to it. */
final class Posts {

    private static final AnnotationConfigWebApplicationContext CONTEXT = start();

    static final FormHelper FORMS = CONTEXT.getBean(FormHelper.class);

    private Posts() {}

    private static AnnotationConfigWebApplicationContext start() {
        var context = new AnnotationConfigWebApplicationContext();
        context.setServletContext(new MockServletContext());
        context.register(Beans.class);
        context.refresh();
        return context;
    }

    /** The form named {@code demo}. A {@code ~} stands for this package. */
    static FormDiva form(String yaml) {
        String text = yaml.replace("~", Posts.class.getPackageName() + ".");
        return DivaForms.load(Definitions.file("demo.yml", text)).get("demo");
    }

    /** A POST with these names and values in turn. */
    static MockHttpServletRequest request(String... pairs) {
        var request = new MockHttpServletRequest("POST", "/");
        for (int i = 0; i < pairs.length; i += 2) {
            request.addParameter(pairs[i], pairs[i + 1]);
        }
        return request;
    }

    /** Runs the work while the request is being served. */
    static <T> T during(MockHttpServletRequest request, Supplier<T> work) {
        RequestContextHolder.setRequestAttributes(new ServletRequestAttributes(request));
        try {
            return work.get();
        } finally {
            RequestContextHolder.resetRequestAttributes();
        }
    }

    static PostedForm open(FormDiva form, Object data) {
        return during(new MockHttpServletRequest("GET", "/"), () -> PostedForm.of(FORMS.generate(form, data)));
    }

    static <T> Submission<T> bind(FormDiva form, T target, MockHttpServletRequest request) {
        return during(request, () -> FORMS.bind(form, target));
    }

    static <T> Submission<T> bind(FormDiva form, T target, PostedForm page) {
        return bind(form, target, page.request());
    }

    static <T> Submission<T> post(FormDiva form, T target, String... pairs) {
        return bind(form, target, request(pairs));
    }

    static <T> Submission<T> create(FormDiva form, Class<T> type, PostedForm page) {
        return during(page.request(), () -> FORMS.bind(form, type));
    }

    static <T> Submission<T> create(FormDiva form, Class<T> type, String... pairs) {
        return during(request(pairs), () -> FORMS.bind(form, type));
    }

    /** The form as the user gets it back. */
    static PostedForm again(Submission<?> submission) {
        return PostedForm.of(submission.form());
    }

    static Document page(Submission<?> submission) {
        return again(submission).page();
    }

    /** Each error as {@code field:code}, or its code alone. */
    static List<String> errors(Submission<?> submission) {
        return submission.errors().getAllErrors().stream()
                .map(error -> (error instanceof FieldError about ? about.getField() + ":" : "") + error.getCode())
                .toList();
    }

    /** A map that can be changed and may hold null, from keys and values in turn. */
    static Map<String, Object> map(Object... pairs) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            map.put((String) pairs[i], pairs[i + 1]);
        }
        return map;
    }

    static <T> T fromDatabase(Function<EntityManager, T> work) {
        var factory = CONTEXT.getBean(EntityManagerFactory.class);
        return new TransactionTemplate(new JpaTransactionManager(factory))
                .execute(status -> work.apply(SharedEntityManagerCreator.createSharedEntityManager(factory)));
    }

    static void inTransaction(Consumer<EntityManager> work) {
        fromDatabase(manager -> {
            work.accept(manager);
            return null;
        });
    }

    static Statistics statistics() {
        return CONTEXT.getBean(EntityManagerFactory.class)
                .unwrap(SessionFactory.class)
                .getStatistics();
    }

    @ImportAutoConfiguration(DivaAutoConfiguration.class)
    static class Beans {

        @Bean
        LocalValidatorFactoryBean validator() {
            return new LocalValidatorFactoryBean();
        }

        @Bean
        StaticMessageSource messageSource() {
            var messages = new StaticMessageSource();
            messages.addMessage("taken", Locale.ENGLISH, "That [_1] isn't free");
            return messages;
        }

        @Bean
        ChoiceSource answers() {
            return context -> List.of("1", "0");
        }

        @Bean
        ChoiceSource cities() {
            return context -> switch (String.valueOf(context.dependsOn())) {
                case "NO" -> List.of("Oslo", "Bergen");
                case "SE" -> List.of("Lund");
                default -> List.of();
            };
        }

        @Bean
        LocalContainerEntityManagerFactoryBean entityManagerFactory() {
            var factory = new LocalContainerEntityManagerFactoryBean();
            factory.setDataSource(new DriverManagerDataSource("jdbc:h2:mem:binding;DB_CLOSE_DELAY=-1"));
            factory.setJpaVendorAdapter(new HibernateJpaVendorAdapter());
            factory.setManagedTypes(PersistenceManagedTypes.of(Arrays.stream(Store.class.getDeclaredClasses())
                    .map(Class::getName)
                    .toArray(String[]::new)));
            factory.setJpaPropertyMap(
                    Map.of("hibernate.hbm2ddl.auto", "create", "hibernate.generate_statistics", "true"));
            return factory;
        }
    }
}

package io.github.formdiva.jpa;

import io.github.formdiva.DivaForms;
import io.github.formdiva.FormDiva;
import io.github.formdiva.Submission;
import io.github.formdiva.support.Definitions;
import io.github.formdiva.support.PostedForm;
import io.github.formdiva.support.TestApplication;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.ValidationMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.hibernate.SessionFactory;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean;
import org.springframework.orm.jpa.SharedEntityManagerCreator;
import org.springframework.orm.jpa.persistenceunit.PersistenceManagedTypes;
import org.springframework.orm.jpa.vendor.HibernateJpaVendorAdapter;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.validation.FieldError;

/** An application with one database, and the means to show and post its forms. */
final class Database implements AutoCloseable {

    final EntityManagerFactory factory;
    final EntityManager manager;
    final JdbcTemplate jdbc;
    private final TestApplication application;
    private final Class<?> models;

    /** The entities are the classes inside {@code models}. */
    Database(DataSource source, Class<?> models, Map<String, Object> beans) {
        this.models = models;
        this.factory = factory(source, models);
        this.manager = SharedEntityManagerCreator.createSharedEntityManager(factory);
        this.jdbc = new JdbcTemplate(source);
        Map<String, Object> all = new HashMap<>(beans);
        all.put("entityManagerFactory", factory);
        this.application = new TestApplication(all);
    }

    static DataSource h2(String name) {
        return new DriverManagerDataSource("jdbc:h2:mem:" + name + ";DB_CLOSE_DELAY=-1");
    }

    static EntityManagerFactory factory(DataSource source, Class<?> models) {
        var bean = new LocalContainerEntityManagerFactoryBean();
        bean.setDataSource(source);
        bean.setJpaVendorAdapter(new HibernateJpaVendorAdapter());
        bean.setManagedTypes(PersistenceManagedTypes.of(
                Arrays.stream(models.getDeclaredClasses()).map(Class::getName).toArray(String[]::new)));
        bean.setJpaPropertyMap(
                Map.of("hibernate.hbm2ddl.auto", "create-only", "hibernate.generate_statistics", "true"));
        // A constraint that runs a query cannot run inside a flush.
        bean.setValidationMode(ValidationMode.NONE);
        bean.afterPropertiesSet();
        return bean.getObject();
    }

    /** A {@code ~} stands for the class that holds the entities. */
    FormDiva form(String yaml) {
        return DivaForms.load(Definitions.file("demo.yml", yaml.replace("~", models.getName() + ".")))
                .get("demo");
    }

    <T> T inTransaction(Supplier<T> work) {
        return new TransactionTemplate(new JpaTransactionManager(factory)).execute(status -> work.get());
    }

    <T> T persist(T entity) {
        return inTransaction(() -> {
            manager.persist(entity);
            return entity;
        });
    }

    PostedForm open(FormDiva form, Object data) {
        return application.call(forms -> PostedForm.of(forms.generate(form, data)));
    }

    PostedForm open(FormDiva form, Class<?> type, Object id) {
        return inTransaction(() -> open(form, manager.find(type, id)));
    }

    <T> Submission<T> bind(FormDiva form, T target, PostedForm page) {
        return application.call(page.request(), Locale.ENGLISH, forms -> forms.bind(form, target));
    }

    /** Posts to a transactional handler, which applies what is valid. Gives the errors. */
    List<String> save(FormDiva form, Class<?> type, Object id, PostedForm page) {
        return inTransaction(() -> {
            var submission = bind(form, manager.find(type, id), page);
            if (submission.isValid()) {
                submission.apply();
            }
            return errors(submission);
        });
    }

    PostedForm press(FormDiva form, Class<?> type, Object id, PostedForm page, String button) {
        return inTransaction(() -> PostedForm.of(
                bind(form, manager.find(type, id), page.press(button)).form()));
    }

    static List<String> errors(Submission<?> submission) {
        return submission.errors().getAllErrors().stream()
                .map(error -> (error instanceof FieldError about ? about.getField() + ":" : "") + error.getCode())
                .toList();
    }

    List<String> strings(String sql, Object... arguments) {
        return jdbc.queryForList(sql, String.class, arguments);
    }

    long statements(Runnable work) {
        var statistics = factory.unwrap(SessionFactory.class).getStatistics();
        long before = statistics.getPrepareStatementCount();
        work.run();
        return statistics.getPrepareStatementCount() - before;
    }

    @Override
    public void close() {
        application.close();
        factory.close();
    }
}

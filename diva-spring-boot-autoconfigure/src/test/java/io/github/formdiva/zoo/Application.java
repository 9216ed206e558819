package io.github.formdiva.zoo;

import io.github.formdiva.DivaForms;
import io.github.formdiva.FormDiva;
import io.github.formdiva.autoconfigure.DivaAutoConfiguration;
import io.github.formdiva.support.Definitions;
import io.github.formdiva.web.FormHelper;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.validation.Validator;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hibernate.FlushMode;
import org.hibernate.Hibernate;
import org.hibernate.Session;
import org.hibernate.boot.model.naming.PhysicalNamingStrategySnakeCaseImpl;
import org.hibernate.engine.spi.ManagedEntity;
import org.springframework.beans.BeanUtils;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.datasource.init.ResourceDatabasePopulator;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean;
import org.springframework.orm.jpa.SharedEntityManagerCreator;
import org.springframework.orm.jpa.persistenceunit.PersistenceManagedTypes;
import org.springframework.orm.jpa.vendor.HibernateJpaVendorAdapter;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;

/** A Spring application around one model: Hibernate, a validator, Diva and the form. */
final class Application<T> implements AutoCloseable {

    final Model<T> model;
    final Database database;
    final EntityManagerFactory factory;
    final EntityManager manager;
    final TransactionTemplate transaction;
    final FormHelper forms;
    final FormDiva form;

    private final AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();
    private final ClassLoader outerLoader = Thread.currentThread().getContextClassLoader();

    Application(Model<T> model, Database database) {
        this.model = model;
        this.database = database;
        Thread.currentThread().setContextClassLoader(model.type.getClassLoader());
        if (model.script != null) {
            new ResourceDatabasePopulator(new ClassPathResource(model.script)).execute(database.dataSource());
        }
        factory = startHibernate();
        manager = SharedEntityManagerCreator.createSharedEntityManager(factory);
        transaction = new TransactionTemplate(new JpaTransactionManager(factory));
        database.readSchema();

        TestPropertyValues.of("diva.locations=optional:classpath:none/").applyTo(context);
        context.setClassLoader(model.type.getClassLoader());
        context.registerBean("entityManagerFactory", EntityManagerFactory.class, () -> factory);
        context.getBeanFactory().registerResolvableDependency(EntityManager.class, manager);
        context.registerBean("validator", LocalValidatorFactoryBean.class);
        model.beans.accept(context, manager);
        context.register(DivaAutoConfiguration.class);
        context.refresh();
        forms = context.getBean(FormHelper.class);
        form = DivaForms.load(Definitions.file("zoo.yml", model.form)).get("zoo");
    }

    private EntityManagerFactory startHibernate() {
        var bean = new LocalContainerEntityManagerFactoryBean();
        bean.setBeanClassLoader(model.type.getClassLoader());
        bean.setDataSource(database.dataSource());
        bean.setJpaVendorAdapter(new HibernateJpaVendorAdapter());
        bean.setManagedTypes(PersistenceManagedTypes.of(
                Arrays.stream(model.type.getEnclosingClass().getDeclaredClasses())
                        .map(Class::getName)
                        .toArray(String[]::new)));
        bean.setJpaPropertyMap(Map.of(
                "hibernate.hbm2ddl.auto",
                model.script == null ? "create-only" : "none",
                "hibernate.hbm2ddl.halt_on_error",
                "true",
                "hibernate.physical_naming_strategy",
                PhysicalNamingStrategySnakeCaseImpl.class.getName()));
        bean.setJpaPropertyMap(model.properties);
        bean.setEntityManagerInitializer(model.onOpen);
        bean.afterPropertiesSet();
        return bean.getObject();
    }

    /** Puts the stored rows back. */
    void reset() {
        database.reset(model.rows);
        transaction.executeWithoutResult(status -> model.moreRows.accept(manager));
    }

    /** Makes the edit without Diva, and commits it unless the validator objects. Gives the objections. */
    List<String> editInCode(Edit<T> edit, boolean isNew) {
        return transaction.execute(status -> {
            manager.unwrap(Session.class).setHibernateFlushMode(FlushMode.MANUAL);
            // The validator does not look into what is not loaded.
            T target = isNew ? BeanUtils.instantiateClass(model.type) : fetch();
            List<String> objections = objections(edit, target);
            if (!objections.isEmpty()) {
                status.setRollbackOnly();
                return objections;
            } else if (isNew) {
                manager.persist(target);
            }
            manager.flush();
            return objections;
        });
    }

    private List<String> objections(Edit<T> edit, T target) {
        try {
            edit.inCode().accept(target, manager);
        } catch (Refused e) {
            return List.of(e.getMessage());
        }
        return context.getBean(Validator.class).validate(Hibernate.unproxy(target)).stream()
                .map(violation -> violation.getPropertyPath() + " " + violation.getMessage())
                .toList();
    }

    T load() {
        return model.loader.apply(manager);
    }

    /** Loads the target with its associations, in a transaction of its own unless one is open. */
    T fetch() {
        return transaction.execute(status -> {
            T target = load();
            model.fetched.apply(target).forEach(Hibernate::initialize);
            return target;
        });
    }

    void merge(T target) {
        transaction.executeWithoutResult(status -> manager.merge(target));
    }

    @Override
    public String toString() {
        return model + (ManagedEntity.class.isAssignableFrom(model.type) ? " (enhanced)" : "") + " on " + database;
    }

    @Override
    public void close() {
        context.close();
        Thread.currentThread().setContextClassLoader(outerLoader);
    }
}

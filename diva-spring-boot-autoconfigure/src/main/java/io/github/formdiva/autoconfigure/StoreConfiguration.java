package io.github.formdiva.autoconfigure;

import io.github.formdiva.FormStore;
import io.github.formdiva.model.Form;
import io.github.formdiva.model.Steps;
import io.github.formdiva.store.MemoryFormStore;
import io.github.formdiva.store.Store;
import io.github.formdiva.store.jdbc.JdbcFormStore;
import io.github.formdiva.store.jdbc.StoreSchema;
import io.github.formdiva.web.RequestParameters;
import io.github.formdiva.web.SecurityAdapter;
import io.github.formdiva.web.failure.DivaHandlers;
import io.github.formdiva.web.failure.FailureResponder;
import io.github.formdiva.web.store.StoreInterceptor;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.DispatcherServlet;

/** The store, and the interceptor that reads and writes it. Until a form uses them, they hold no thread or file. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass({HttpServletRequest.class, DispatcherServlet.class})
@EnableConfigurationProperties(StoreProperties.class)
class StoreConfiguration {

    private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);

    /** A test slice has no database, and so keeps its entries in memory. */
    @Bean
    @ConditionalOnMissingBean
    FormStore divaFormStore(StoreProperties properties, ApplicationContext context) {
        return usesDatabase(properties, context) ? new JdbcFormStore(dataSource(context)) : new MemoryFormStore();
    }

    private static boolean usesDatabase(StoreProperties properties, ApplicationContext context) {
        return properties.type() == StoreProperties.Type.JDBC && !DivaAutoConfiguration.isTestSlice(context);
    }

    private static DataSource dataSource(ApplicationContext context) {
        DataSource source = context.getBeanProvider(DataSource.class).getIfUnique();
        if (source == null) {
            throw DivaProperties.mistake(
                    "diva.store.type",
                    "The store 'jdbc' needs one DataSource.",
                    "Add spring-boot-starter-jdbc and a database, or mark one of several as @Primary.");
        }
        return source;
    }

    @Bean
    Store divaStore(StoreProperties properties, ObjectProvider<FormStore> entries) {
        return new Store(SingletonSupplier.of(entries::getObject), properties.quotas());
    }

    /** After all beans, so that migrations find their schema empty, or have made the tables. */
    @Bean
    SmartInitializingSingleton divaStoreStart(
            FormStore entries, Store store, StoreProperties properties, ApplicationContext context) {
        return () -> {
            if (entries instanceof JdbcFormStore) {
                // Also without 'jdbc', since that is where people look for it beside 'type'.
                StoreSchema.Mode mode = Binder.get(context.getEnvironment())
                        .bind("diva.store.initialize-schema", StoreSchema.Mode.class)
                        .orElseGet(properties.jdbc()::initializeSchema);
                new StoreSchema(dataSource(context)).prepare(mode);
            }
            if (!properties.uploads()) {
                context.getBean(FormRegistry.class).compiled().forEach(StoreConfiguration::warnOfEarlyFile);
            }
            if (!(entries instanceof MemoryFormStore)) {
                // It may hold what an earlier process has left.
                store.startSweeping();
            }
        };
    }

    private static void warnOfEarlyFile(Form form) {
        Steps steps = form.steps();
        if (steps == null) {
            return;
        }
        Steps.Step last = steps.hasReview() ? null : steps.all().get(steps.all().size() - 1);
        form.fields()
                .deep()
                .filter(field -> field.kind().appearance().needsMultipart() && !Objects.equals(steps.of(field), last))
                .forEach(
                        field -> LogFactory.getLog(FormStore.class)
                                .warn(
                                        "Form " + form.name() + ", field " + field.messageName()
                                                + ": with diva.store.uploads=false a file cannot pass its step. Move it to the last one, and write review: false"));
    }

    @Bean
    StoreInterceptor divaStoreInterceptor(
            Store store, ObjectProvider<SecurityAdapter> security, ApplicationContext context) {
        Supplier<Boolean> mayResume = () -> context.getBean(FormRegistry.class).compiled().stream()
                .map(Form::steps)
                .anyMatch(steps -> steps != null && steps.resumes());
        var mvc = new StoreInterceptor.Collaborators(
                SingletonSupplier.of(() -> context.getBean(DivaHandlers.class)),
                () -> context.getBean(FailureResponder.class),
                SingletonSupplier.of(mayResume));
        return new StoreInterceptor(
                store,
                security.getIfAvailable(() -> SecurityAdapter.CONTAINER),
                RequestParameters::of,
                mvc,
                LONGEST_WAIT);
    }
}

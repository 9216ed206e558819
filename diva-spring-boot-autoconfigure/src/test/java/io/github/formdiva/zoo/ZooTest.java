package io.github.formdiva.zoo;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.support.Postgres;
import io.github.formdiva.zoo.models.Articles;
import io.github.formdiva.zoo.models.Bookings;
import io.github.formdiva.zoo.models.Contacts;
import io.github.formdiva.zoo.models.Courses;
import io.github.formdiva.zoo.models.Depots;
import io.github.formdiva.zoo.models.Invoices;
import io.github.formdiva.zoo.models.Ledgers;
import io.github.formdiva.zoo.models.Payments;
import io.github.formdiva.zoo.models.Products;
import io.github.formdiva.zoo.models.Surveys;
import io.github.formdiva.zoo.models.Teams;
import io.github.formdiva.zoo.models.Tenants;
import io.github.formdiva.zoo.models.Tickets;
import io.github.formdiva.zoo.models.Vehicles;
import io.github.formdiva.zoo.models.Warehouses;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.engine.spi.ManagedEntity;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.util.ReflectionUtils;

/** Binding on models as applications have them, judged by the same edits in plain code. */
class ZooTest {

    private static final long SEED = Long.getLong("diva.zoo.seed", 1);
    private static final int ROUNDS = Integer.getInteger("diva.zoo.rounds", 2);
    private static final String ONLY = System.getProperty("diva.zoo.models", "");

    /** Each has a static method {@code models()}. */
    private static final List<Class<?>> ZOO = List.of(
            Articles.class,
            Bookings.class,
            Contacts.class,
            Courses.class,
            Depots.class,
            Invoices.class,
            Ledgers.class,
            Payments.class,
            Products.class,
            Surveys.class,
            Teams.class,
            Tenants.class,
            Tickets.class,
            Vehicles.class,
            Warehouses.class);

    static Stream<Model<?>> all() {
        return chosen().flatMap(ZooTest::modelsOf);
    }

    static Stream<Model<?>> portable() {
        return all().filter(model -> model.script == null);
    }

    static Stream<Model<?>> enhanced() {
        return chosen().map(Enhancing::load).flatMap(ZooTest::modelsOf).filter(model -> model.script == null);
    }

    @ParameterizedTest(name = "{0}", allowZeroInvocations = true)
    @MethodSource("portable")
    void onH2(Model<?> model) {
        judge(model, Database.h2());
    }

    @ParameterizedTest(name = "{0}", allowZeroInvocations = true)
    @MethodSource("enhanced")
    void withEnhancedBytecode(Model<?> model) {
        assertThat(model.type).isAssignableTo(ManagedEntity.class);
        judge(model, Database.h2());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("all")
    @ExtendWith(Postgres.class)
    void onPostgres(Model<?> model) {
        judge(model, Database.postgres());
    }

    private static <T> void judge(Model<T> model, Database database) {
        try (database;
                var app = new Application<>(model, database)) {
            List<AssertionError> failures = new Oracle<>(app, SEED).run(ROUNDS);
            if (!failures.isEmpty()) {
                String all = failures.stream().map(Throwable::getMessage).collect(Collectors.joining("\n"));
                throw new AssertionError(
                        failures.size() + " failures\n" + all, failures.get(0).getCause());
            }
        }
    }

    private static Stream<Class<?>> chosen() {
        return ZOO.stream()
                .filter(models -> ONLY.isEmpty() || models.getSimpleName().matches(ONLY));
    }

    private static Stream<Model<?>> modelsOf(Class<?> models) {
        var list = (List<?>) ReflectionUtils.invokeMethod(ReflectionUtils.findMethod(models, "models"), null);
        return list.stream().map(model -> (Model<?>) model);
    }
}

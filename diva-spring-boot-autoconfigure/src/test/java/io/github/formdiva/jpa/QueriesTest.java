package io.github.formdiva.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.formdiva.error.UsageException;
import io.github.formdiva.jpa.Shop.Country;
import io.github.formdiva.jpa.Shop.Depot;
import io.github.formdiva.jpa.Shop.Order;
import io.github.formdiva.jpa.Shop.Product;
import io.github.formdiva.value.bean.BeanIntrospector;
import io.github.formdiva.value.bean.BeanValidation;
import io.github.formdiva.value.bean.PropertyPath;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hibernate.SessionFactory;
import org.hibernate.stat.Statistics;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean;
import org.springframework.orm.jpa.SharedEntityManagerCreator;
import org.springframework.orm.jpa.persistenceunit.PersistenceManagedTypes;
import org.springframework.orm.jpa.support.OpenEntityManagerInViewInterceptor;
import org.springframework.orm.jpa.vendor.HibernateJpaVendorAdapter;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.context.request.ServletWebRequest;

class QueriesTest {

    private static final int ALL = Integer.MAX_VALUE;

    private static EntityManagerFactory factory;
    private static EntityManager shared;
    private static Statistics statistics;
    private static JpaPersistence jpa;

    @BeforeAll
    static void fillDatabase() {
        var bean = new LocalContainerEntityManagerFactoryBean();
        bean.setDataSource(new DriverManagerDataSource("jdbc:h2:mem:queries;DB_CLOSE_DELAY=-1"));
        bean.setJpaVendorAdapter(new HibernateJpaVendorAdapter());
        bean.setManagedTypes(
                PersistenceManagedTypes.of(Order.class.getName(), Country.class.getName(), Product.class.getName()));
        bean.setJpaPropertyMap(Map.of(
                "hibernate.hbm2ddl.auto", "create",
                "hibernate.generate_statistics", "true",
                "hibernate.jpa.compliance.proxy", "true"));
        bean.afterPropertiesSet();
        factory = bean.getObject();
        shared = SharedEntityManagerCreator.createSharedEntityManager(factory);
        statistics = factory.unwrap(SessionFactory.class).getStatistics();
        jpa = new JpaPersistence(() -> List.of(factory));
        inTransaction(manager -> {
            List<Country> countries = Stream.of(
                            "NO Norway", "AT Österreich", "X1 100% a_b", "X2 C:\\it's!", "X4 Twin", "X3 Twin")
                    .map(QueriesTest::country)
                    .toList();
            countries.forEach(manager::persist);
            for (int i = 0; i < 1_000; i++) {
                Order order = new Order();
                order.title = "Order %03d".formatted(i);
                order.quantity = i;
                order.origin = countries.get(2 + i % 4);
                order.destination = i < 2 ? countries.get(i) : null;
                order.billing = new Shop.Address();
                order.billing.city = "City " + i;
                manager.persist(order);
            }
        });
    }

    @AfterAll
    static void close() {
        factory.close();
    }

    @BeforeEach
    void forgetQueries() {
        statistics.clear();
    }

    @Test
    void readsTheIdOfAProxyWithoutLoadingIt() {
        inTransaction(manager -> {
            Country proxy = manager.getReference(Country.class, "NO");

            assertThat(jpa.isEntity(proxy.getClass())).isTrue();
            assertThat(jpa.idOf(proxy)).isEqualTo("NO");
            assertThat(jpa.isLoaded(proxy)).isFalse();
            assertThat(statistics.getPrepareStatementCount()).isZero();

            assertThat(read("name", proxy)).isEqualTo("Norway");
            assertThat(jpa.isLoaded(proxy)).isTrue();
        });
    }

    @Test
    void findsOutsideATransactionAndClosesItsSession() {
        Order order = (Order) jpa.find(Order.class, 1L);

        assertThat(order.title).isEqualTo("Order 000");
        assertThat(jpa.isLoaded(order.products)).isFalse();
        assertThat(jpa.idOf(order.destination)).isEqualTo("NO");
        assertThat(jpa.find(Country.class, "ZZ")).isNull();
        assertThat(codes("way", 0, ALL)).containsExactly("NO");
        assertThat(statistics.getSessionCloseCount())
                .isEqualTo(statistics.getSessionOpenCount())
                .isEqualTo(3);
    }

    @Test
    void joinsTheTransaction() {
        inTransaction(manager -> assertLookupsAreManaged());
    }

    @Test
    void joinsTheSessionOfTheView() {
        var view = new OpenEntityManagerInViewInterceptor();
        view.setEntityManagerFactory(factory);
        var request = new ServletWebRequest(new MockHttpServletRequest());
        view.preHandle(request);
        try {
            assertLookupsAreManaged();
        } finally {
            view.afterCompletion(request, null);
        }
    }

    @Test
    void loadsAThousandOptionsAndTheirEagerAssociationsInOneQuery() {
        assertThat(jpa.search(Order.class, "title", "", 0, ALL)).hasSize(1_000);
        assertThat(statistics.getPrepareStatementCount()).isOne();
    }

    @Test
    void pagesInTheDatabase() {
        List<?> page = jpa.search(Order.class, "title", "order", 500, 2);

        assertThat(page).map(order -> read("title", order)).containsExactly("Order 500", "Order 501");
        assertThat(statistics.getEntityStatistics(Order.class.getName()).getLoadCount())
                .isEqualTo(2);
        assertThat(statistics.getPrepareStatementCount()).isOne();
    }

    @Test
    void ordersEqualLabelsById() {
        assertThat(codes("twin", 0, 1)).containsExactly("X3");
        assertThat(codes("twin", 1, 5)).containsExactly("X4");
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {"ORW,NO", "öST,AT", "%,X1", "_,X1", "\\,X2", "!,X2", "it's,X2"})
    void matchesTextAsTypedInAnyCase(String text, String code) {
        assertThat(codes(text, 0, ALL)).containsExactly(code);
    }

    @ParameterizedTest
    @CsvSource({"destination.name,norw,Norway", "billing.city,y 999,City 999", "quantity,998,998"})
    void searchesByPathsAndNumbers(String path, String text, String label) {
        assertThat(jpa.search(Order.class, path, text, 0, 10))
                .map(order -> read(path, order).toString())
                .containsExactly(label);
        assertThat(statistics.getPrepareStatementCount()).isOne();
    }

    @Test
    void keepsRowsWhoseLabelPathEndsEarly() {
        assertThat(jpa.search(Order.class, "destination.name", "", 0, ALL)).hasSize(1_000);
    }

    @Test
    void listsByAComputedLabelButCannotSearchByIt() {
        assertThat(jpa.search(Order.class, "summary", "", 0, ALL)).hasSize(1_000);
        assertThatThrownBy(() -> jpa.search(Order.class, "summary", "x", 0, 10))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("'summary', which is not a column");
    }

    @Test
    void namesAnEntityThatNoFactoryManages() {
        assertThatThrownBy(() -> jpa.find(Depot.class, 1))
                .isInstanceOf(UsageException.class)
                .hasMessageContainingAll("No EntityManagerFactory manages", "Depot");
    }

    private static void assertLookupsAreManaged() {
        assertThat(shared.contains(jpa.find(Country.class, "NO"))).isTrue();
        assertThat(jpa.search(Country.class, "name", "", 0, ALL)).hasSize(6).allMatch(shared::contains);
    }

    private static List<String> codes(String text, int offset, int limit) {
        return jpa.search(Country.class, "name", text, offset, limit).stream()
                .map(found -> ((Country) found).code)
                .toList();
    }

    private static Object read(String path, Object entity) {
        return new PropertyPath(path, new BeanIntrospector(jpa, BeanValidation.NONE)).read(entity);
    }

    private static Country country(String codeAndName) {
        Country country = new Country();
        country.code = codeAndName.substring(0, 2);
        country.name = codeAndName.substring(3);
        return country;
    }

    private static void inTransaction(Consumer<EntityManager> work) {
        new TransactionTemplate(new JpaTransactionManager(factory)).executeWithoutResult(status -> work.accept(shared));
    }
}

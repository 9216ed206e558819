package io.github.formdiva.bind;

import static io.github.formdiva.bind.Posts.FORMS;
import static io.github.formdiva.bind.Posts.during;
import static io.github.formdiva.bind.Posts.form;
import static io.github.formdiva.bind.Posts.open;
import static io.github.formdiva.bind.Posts.post;
import static io.github.formdiva.bind.Posts.request;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hibernate.SessionFactory;
import org.hibernate.boot.registry.BootstrapServiceRegistryBuilder;
import org.hibernate.bytecode.enhance.spi.DefaultEnhancementContext;
import org.hibernate.bytecode.enhance.spi.Enhancer;
import org.hibernate.bytecode.internal.BytecodeProviderInitiator;
import org.hibernate.cfg.Configuration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.core.OverridingClassLoader;

/** An enhanced entity loads itself and tracks its changes, which plain reflection on its fields would bypass. */
class EnhancedEntitiesTest {

    private static SessionFactory database;
    private static Class<?> book;
    private static Class<?> shelf;

    @BeforeAll
    static void start() throws ClassNotFoundException {
        Enhancer enhancer =
                BytecodeProviderInitiator.buildDefaultBytecodeProvider().getEnhancer(new DefaultEnhancementContext());
        ClassLoader loader = new OverridingClassLoader(Enhanced.class.getClassLoader()) {
            @Override
            protected boolean isEligibleForOverriding(String name) {
                return (name + "$").startsWith(Enhanced.class.getName() + "$");
            }

            @Override
            protected byte[] transformIfNecessary(String name, byte[] bytes) {
                return Objects.requireNonNullElse(enhancer.enhance(name, bytes), bytes);
            }
        };
        book = loader.loadClass(Enhanced.Book.class.getName());
        shelf = loader.loadClass(Enhanced.Shelf.class.getName());
        database = new Configuration(new BootstrapServiceRegistryBuilder()
                        .applyClassLoader(loader)
                        .build())
                .addAnnotatedClass(book)
                .addAnnotatedClass(shelf)
                .setProperty("hibernate.connection.url", "jdbc:h2:mem:enhanced")
                .setProperty("hibernate.hbm2ddl.auto", "create")
                .buildSessionFactory();
        database.inTransaction(session -> session.createNativeMutationQuery("""
                insert into Shelf (id, name) values (1, 'Top'), (2, 'Low');
                insert into Book (id, title, blurb, shelf_id) values (1, 'A', 'a', 1), (2, 'B', 'b', 1), (3, 'C', 'c', 1)
                """).executeUpdate());
    }

    @AfterAll
    static void stop() {
        database.close();
    }

    @Test
    void showsLazyValues() {
        database.inTransaction(session -> assertThat(open(form("fields: [blurb, shelf.name]"), session.find(book, 1L))
                        .parameters()
                        .toSingleValueMap())
                .isEqualTo(Map.of("blurb", "a", "shelf.name", "Top")));
    }

    @Test
    void savesWhatIsWrittenToFields() {
        database.inTransaction(session -> post(form("fields: [title]"), session.find(book, 2L), "title", "New")
                .apply());

        assertThat(stored("title", 2)).isEqualTo("New");
    }

    @Test
    void savesTheOwningSideOfAnAssociation() {
        var form = form("fields: [{name: books, type: checkbox, values: [], choice_label: title}]");
        database.inTransaction(session -> during(
                        request("books", "3"),
                        () -> FORMS.bind(
                                form,
                                (Object) session.find(shelf, 2L),
                                Map.of("books", List.of(session.find(book, 3L)))))
                .apply());

        assertThat(stored("shelf_id", 3)).isEqualTo(2L);
    }

    private static Object stored(String column, int id) {
        return database.fromTransaction(
                session -> session.createNativeQuery("select " + column + " from Book where id = " + id, Object.class)
                        .getSingleResult());
    }
}

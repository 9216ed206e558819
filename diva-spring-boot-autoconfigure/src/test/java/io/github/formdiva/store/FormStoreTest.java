package io.github.formdiva.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.formdiva.FormStore;
import io.github.formdiva.FormStore.Entry;
import io.github.formdiva.FormStore.Kind;
import io.github.formdiva.store.jdbc.JdbcFormStore;
import io.github.formdiva.store.jdbc.StoreSchema;
import io.github.formdiva.support.Postgres;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.util.function.SingletonSupplier;

/** What every store must do. */
class FormStoreTest {

    private static final Instant NOON = Instant.parse("2030-03-27T12:00:00.123Z");

    abstract static class Contract {

        FormStore store;

        abstract FormStore create();

        @BeforeEach
        void start() {
            store = create();
        }

        @AfterEach
        void stop() {
            store.removeExpired(NOON.plusSeconds(3600));
            if (store instanceof MemoryFormStore memory) {
                memory.close();
            }
        }

        static Entry entry(String id, Kind kind, String owner, long size, long revision) {
            return new Entry(id, kind, owner, "v=1&a=%00", size, NOON, revision);
        }

        @Test
        void keepsAnEntryAsItIs() throws IOException {
            var large =
                    new Entry("a", Kind.DRAFT, "u".repeat(80), "x".repeat(3_000_000), 1L << 40, NOON, Long.MIN_VALUE);

            assertThat(store.add(large, null)).isTrue();
            assertThat(store.add(entry("a", Kind.TOKEN, "u2", 1, 2), null)).isFalse();

            assertThat(store.find("a")).isEqualTo(large);
            assertThat(store.find("b")).isNull();
        }

        @ParameterizedTest
        @ValueSource(ints = {0, 1, 262_143, 262_144, 262_145, 1_000_000})
        void keepsBytesUntilTheEntryGoes(int size) throws IOException {
            byte[] bytes = new byte[size];
            new Random(size).nextBytes(bytes);
            store.add(entry("f", Kind.FILE, "u1", size, 1), new ByteArrayInputStream(bytes));
            store.add(entry("f", Kind.FILE, "u1", 5, 1), new ByteArrayInputStream(new byte[5]));
            store.replace(entry("f", Kind.FILE, "u2", size, 2), 1);

            assertThat(read("f")).isEqualTo(bytes);
            store.remove("f", 2);
            assertThatThrownBy(() -> read("f")).isInstanceOf(IOException.class);
        }

        byte[] read(String id) throws IOException {
            try (var in = store.open(id)) {
                return in.readAllBytes();
            }
        }

        @Test
        void anUploadThatBreaksOffLeavesNothing() {
            var broken = new InputStream() {
                private int count;

                @Override
                public int read() throws IOException {
                    if (count++ > 300_000) {
                        throw new IOException("Broken");
                    }
                    return 0;
                }
            };

            assertThatThrownBy(() -> store.add(entry("f", Kind.FILE, "u1", 1, 1), broken))
                    .hasMessage("Broken");
            assertThat(store.find("f")).isNull();
        }

        @Test
        void changesOnlyTheRevisionThatWasRead() throws IOException {
            store.add(entry("a", Kind.DRAFT, "u1", 1, 1), null);
            var second = new Entry("a", Kind.DRAFT, "u2", "other", 7, NOON.plusSeconds(1), 2);

            assertThat(store.replace(second, 9)).isFalse();
            assertThat(store.replace(second, 1)).isTrue();
            assertThat(store.remove("a", 1)).isFalse();
            assertThat(store.find("a")).isEqualTo(second);
            assertThat(store.remove("a", 2)).isTrue();
            assertThat(store.replace(second, 2)).isFalse();
        }

        @Test
        void listsAndSumsByKindAndOwner() throws IOException {
            store.add(entry("a", Kind.DRAFT, "u1", 1, 1), null);
            store.add(entry("b", Kind.DRAFT, "u12", 20, 1), null);
            store.add(entry("c", Kind.DRAFT, "a1", 300, 1), null);
            store.add(entry("d", Kind.TOKEN, "u1", 4000, 1), null);

            assertThat(store.findAll(Kind.DRAFT, "u1")).extracting(Entry::id).containsExactly("a");
            assertThat(Stream.of("", "u", "u12", "x").map(start -> store.used(Kind.DRAFT, start)))
                    .containsExactly(321L, 21L, 20L, 0L);
        }

        @Test
        void theSweepTakesWhatHasExpired() throws IOException {
            store.add(entry("a", Kind.FILE, "u1", 1, 1), new ByteArrayInputStream(new byte[1]));
            store.add(new Entry("b", Kind.DRAFT, "u1", "", 1, NOON.plusMillis(1), 1), null);

            store.removeExpired(NOON);

            assertThat(store.find("a")).isNull();
            assertThatThrownBy(() -> read("a")).isInstanceOf(IOException.class);
            assertThat(store.find("b")).isNotNull();
        }

        @Test
        void oneOfManyWinsEachRace() {
            for (int round = 0; round < 3; round++) {
                assertThat(winners(n -> () -> store.add(entry("r", Kind.TOKEN, "u1", 1, n), null)))
                        .isEqualTo(1);
                long added = store.find("r").revision();
                assertThat(winners(n -> () -> store.replace(entry("r", Kind.TOKEN, "u1", 1, 100 + n), added)))
                        .isEqualTo(1);
                long replaced = store.find("r").revision();
                assertThat(winners(n -> () -> store.remove("r", replaced))).isEqualTo(1);
            }
        }

        private static long winners(java.util.function.IntFunction<Callable<Boolean>> racer) {
            return Race.run(6, racer).stream().filter(won -> won).count();
        }
    }

    abstract static class JdbcContract extends Contract {

        DataSource source;

        abstract DataSource source();

        @Override
        FormStore create() {
            source = source();
            new StoreSchema(source).prepare(StoreSchema.Mode.ALWAYS);
            return new JdbcFormStore(source);
        }

        @Test
        void aWriteOutlastsTheCallersRollback() {
            new TransactionTemplate(new DataSourceTransactionManager(source)).executeWithoutResult(transaction -> {
                assertThatCode(() -> store.add(entry("a", Kind.DRAFT, "u1", 1, 1), null))
                        .doesNotThrowAnyException();
                transaction.setRollbackOnly();
            });

            assertThat(store.find("a")).isNotNull();
        }

        @Test
        void aRestartKeepsTheEntriesAndRefusesTablesOfAnotherVersion() throws IOException {
            var jdbc = new JdbcTemplate(source);
            store.add(entry("a", Kind.DRAFT, "u1", 1, 1), null);

            assertThat(create().find("a")).isNotNull();
            jdbc.update("update diva_schema set version = 2");
            try {
                assertThatThrownBy(this::create).hasMessageContaining("have the version '2'");
            } finally {
                jdbc.update("update diva_schema set version = 1");
            }
        }
    }

    @Nested
    class InMemory extends Contract {

        @Override
        FormStore create() {
            return new MemoryFormStore();
        }
    }

    @Nested
    class OnH2 extends JdbcContract {

        @Override
        DataSource source() {
            return new DriverManagerDataSource("jdbc:h2:mem:store-contract;DB_CLOSE_DELAY=-1");
        }

        @Test
        void missingTablesAreNamedWithTheirFix() {
            var schema = new StoreSchema(new DriverManagerDataSource("jdbc:h2:mem:store-empty"));

            assertThatThrownBy(() -> schema.prepare(StoreSchema.Mode.NEVER))
                    .hasMessageContaining("initialize-schema to always");
        }
    }

    @Nested
    @ExtendWith(Postgres.class)
    class OnPostgres extends JdbcContract {

        private static final Supplier<DataSource> SOURCE = SingletonSupplier.of(() -> Postgres.dataSource("store"));

        @Override
        DataSource source() {
            return SOURCE.get();
        }
    }

    /** For a database that the build does not start. Its driver must be on the class path. */
    @Nested
    @EnabledIfSystemProperty(named = "diva.store.url", matches = ".+")
    class OnAnotherDatabase extends JdbcContract {

        @Override
        DataSource source() {
            return new DriverManagerDataSource(System.getProperty("diva.store.url"));
        }
    }
}

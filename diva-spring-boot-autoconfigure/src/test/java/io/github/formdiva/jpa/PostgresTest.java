package io.github.formdiva.jpa;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.formdiva.error.UsageException;
import io.github.formdiva.support.Postgres;
import javax.sql.DataSource;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The tests on the {@link Office} once more, on PostgreSQL. */
@ExtendWith(Postgres.class)
class PostgresTest {

    @Nested
    class Associations extends AssociationsTest {
        @Override
        DataSource dataSource() {
            return Postgres.dataSource("associations");
        }

        @Test
        void aSearchInALargeObjectIsTheDevelopersError() {
            var form = db.form(
                    "{model: ~Task, fields: [{name: project, type: chooser, choices: all, choice_label: story}]}");
            var page = db.open(form, null).type("_project-query", "long").press("search project");

            assertThatThrownBy(() -> db.bind(form, new Office.Task(), page).form())
                    .isInstanceOf(UsageException.class)
                    .hasMessageContaining("large object");
        }
    }

    @Nested
    class StoredRows extends StoredRowsTest {
        @Override
        DataSource dataSource() {
            return Postgres.dataSource("stored_rows");
        }
    }

    @Nested
    class Columns extends ColumnsTest {
        @Override
        DataSource dataSource() {
            return Postgres.dataSource("columns");
        }
    }

    @Nested
    class Statements extends StatementsTest {
        @Override
        DataSource dataSource() {
            return Postgres.dataSource("statements");
        }
    }

    @Nested
    class Unique extends UniqueTest {
        @Override
        DataSource dataSource() {
            return Postgres.dataSource("unique_keys");
        }
    }
}

package io.github.formdiva.store.jdbc;

import io.github.formdiva.error.DataException;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;

/** Plain JDBC on a connection of its own, since Spring's templates would join the handler's transaction. */
record Database(DataSource source) {

    interface Work<T> {
        T run(Connection connection) throws SQLException, IOException;
    }

    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    <T> T inTransaction(Work<T> work) throws SQLException, IOException {
        try (Connection connection = source.getConnection()) {
            boolean wasAutomatic = connection.getAutoCommit();
            connection.setAutoCommit(false);
            try {
                T result = work.run(connection);
                connection.commit();
                return result;
            } catch (SQLException | IOException | RuntimeException | Error e) {
                connection.rollback();
                throw e;
            } finally {
                connection.setAutoCommit(wasAutomatic);
            }
        }
    }

    /** A statement that has lost a race with another has changed no row. */
    int update(String sql, Object... arguments) {
        try {
            return inTransaction(connection -> update(connection, sql, arguments));
        } catch (SQLException | IOException e) {
            if (e instanceof SQLException refusal && isLostRace(refusal)) {
                return 0;
            }
            throw failure(e);
        }
    }

    static int update(Connection connection, String sql, Object... arguments) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            return bound(statement, arguments).executeUpdate();
        }
    }

    <T> List<T> query(RowReader<T> reader, String sql, Object... arguments) {
        try {
            return inTransaction(connection -> {
                try (PreparedStatement statement = connection.prepareStatement(sql);
                        ResultSet rows = bound(statement, arguments).executeQuery()) {
                    List<T> found = new ArrayList<>();
                    while (rows.next()) {
                        found.add(reader.read(rows));
                    }
                    return found;
                }
            });
        } catch (SQLException | IOException e) {
            throw failure(e);
        }
    }

    private static PreparedStatement bound(PreparedStatement statement, Object[] arguments) throws SQLException {
        for (int i = 0; i < arguments.length; i++) {
            statement.setObject(i + 1, arguments[i]);
        }
        return statement;
    }

    /** A duplicate key, a deadlock or failed serialisation, or H2's concurrent update. */
    static boolean isLostRace(SQLException e) {
        String state = String.valueOf(e.getSQLState());
        return state.startsWith("23") || state.startsWith("40") || state.equals("90131");
    }

    static DataException failure(Exception cause) {
        return new DataException(cause, "store.failed", "The database of Diva's store failed");
    }
}

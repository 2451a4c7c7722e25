package org.partita.ledger;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.partita.model.RecordId;

/** One connection with its prepared statements. It serves one thread at a time. */
final class Sql implements AutoCloseable {

    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** How long a database may take over what costs it nothing, before it counts as out of reach. */
    static final Duration PROMPT = Duration.ofSeconds(4);

    /** The same for any statement. It is longer than a writer waits for the lock. */
    static final Duration SLOWEST = Duration.ofMinutes(5);

    private final Database database;
    private final boolean writer;
    private Connection connection;
    private final Map<String, PreparedStatement> prepared = new HashMap<>();

    Sql(Database database, boolean writer) {
        this(database, writer, connect(database, writer));
    }

    Sql(Database database, boolean writer, Connection connection) {
        this.database = database;
        this.writer = writer;
        this.connection = connection;
    }

    /** From now on, a database that is silent for this long is given up, and the connection is closed. */
    void limit(Duration silence) {
        try {
            connection.setNetworkTimeout(Runnable::run, (int) silence.toMillis());
        } catch (SQLException e) {
            throw database.failure(e);
        }
    }

    boolean isClosed() {
        try {
            return connection.isClosed();
        } catch (SQLException e) {
            return true;
        }
    }

    /** A connection may have died while it was idle, as when the database was restarted. Then a new one takes its place. */
    void revive() {
        try {
            if (!connection.isValid((int) PROMPT.toSeconds())) {
                connection.close();
                prepared.clear();
                connection = connect(database, writer);
            }
        } catch (SQLException e) {
            throw database.failure(e);
        }
    }

    /** Runs work in one transaction: all of it, or if it throws, none. */
    <T> T transact(Supplier<T> work) {
        begin();
        try {
            T result = work.get();
            update("COMMIT");
            return result;
        } catch (RuntimeException | Error e) {
            rollBack(e);
            throw e;
        }
    }

    private void begin() {
        String begin = writer ? database.beginWrite() : database.beginRead();
        try {
            bind(begin).execute();
        } catch (SQLException e) {
            LedgerException failure = failure(begin, e);
            rollBack(failure);
            throw failure;
        }
    }

    private void rollBack(Throwable cause) {
        try {
            script("ROLLBACK");
        } catch (LedgerException e) {
            // After some errors, such as a full disk, the database has rolled back already.
            cause.addSuppressed(e);
        }
    }

    Database database() {
        return database;
    }

    Connection connection() {
        return connection;
    }

    private static Connection connect(Database database, boolean writer) {
        try {
            return database.connect(writer);
        } catch (SQLException e) {
            throw database.failure(e);
        }
    }

    int update(String sql, @Nullable Object... parameters) {
        try {
            return bind(sql, parameters).executeUpdate();
        } catch (SQLException e) {
            throw failure(sql, e);
        }
    }

    /** Runs statements that take no parameters. */
    void script(String sql) {
        try (java.sql.Statement statement = connection.createStatement()) {
            statement.executeUpdate(sql);
        } catch (SQLException e) {
            throw database.failure(e);
        }
    }

    <T> List<T> list(String sql, RowReader<T> reader, @Nullable Object... parameters) {
        try (ResultSet rows = bind(sql, parameters).executeQuery()) {
            List<T> values = new ArrayList<>();
            while (rows.next()) {
                values.add(reader.read(rows));
            }
            return values;
        } catch (SQLException e) {
            throw failure(sql, e);
        }
    }

    <T> Optional<T> first(String sql, RowReader<T> reader, @Nullable Object... parameters) {
        return list(sql, reader, parameters).stream().findFirst();
    }

    long number(String sql, @Nullable Object... parameters) {
        return first(sql, row -> row.getLong(1), parameters).orElseThrow();
    }

    List<RecordId> ids(String sql, @Nullable Object... parameters) {
        return list(sql, row -> RecordId.of(row.getString(1)), parameters);
    }

    private PreparedStatement bind(String sql, @Nullable Object... parameters) throws SQLException {
        PreparedStatement statement = prepared.get(sql);
        if (statement == null) {
            statement = connection.prepareStatement(sql);
            prepared.put(sql, statement);
        }
        for (int i = 0; i < parameters.length; i++) {
            statement.setObject(i + 1, stored(parameters[i]));
        }
        return statement;
    }

    /** Flags are whole numbers in both engines. PostgreSQL's text cannot hold a NUL, which a request may bring. */
    private static @Nullable Object stored(@Nullable Object parameter) {
        if (parameter instanceof Boolean flag) {
            return flag ? 1 : 0;
        }
        if (parameter instanceof String text) {
            return text.replace('\0', '\uFFFD');
        }
        return parameter instanceof RecordId id ? id.toString() : parameter;
    }

    private LedgerException failure(String sql, SQLException e) {
        // The driver closes a statement that fails.
        prepared.remove(sql);
        return database.failure(e);
    }

    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw database.failure(e);
        }
    }
}

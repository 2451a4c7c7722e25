package org.partita.upkeep;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A copy of a ledger's tables that has stopped following it, and can take its place. */
final class Standby {
    private final String url;
    private final Map<String, List<List<Object>>> tables = new LinkedHashMap<>();

    Standby(String url) throws SQLException {
        this.url = url;
        try (Connection connection = DriverManager.getConnection(url);
                ResultSet names =
                        connection.getMetaData().getTables(null, connection.getSchema(), "%", new String[] {"TABLE"})) {
            connection.setAutoCommit(false);
            while (names.next()) {
                tables.put(names.getString("TABLE_NAME"), rows(connection, names.getString("TABLE_NAME")));
            }
        }
    }

    void takeOver() throws SQLException {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            for (var table : tables.entrySet()) {
                statement.executeUpdate("DELETE FROM " + table.getKey());
                for (List<Object> row : table.getValue()) {
                    insert(connection, table.getKey(), row);
                }
            }
            connection.commit();
        }
    }

    private static List<List<Object>> rows(Connection connection, String table) throws SQLException {
        List<List<Object>> rows = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet found = statement.executeQuery("SELECT * FROM " + table)) {
            while (found.next()) {
                List<Object> row = new ArrayList<>();
                for (int column = 1; column <= found.getMetaData().getColumnCount(); column++) {
                    row.add(found.getObject(column));
                }
                rows.add(row);
            }
        }
        return rows;
    }

    private static void insert(Connection connection, String table, List<Object> row) throws SQLException {
        try (PreparedStatement insert = connection.prepareStatement(
                "INSERT INTO " + table + " VALUES (?" + ", ?".repeat(row.size() - 1) + ")")) {
            for (int column = 0; column < row.size(); column++) {
                insert.setObject(column + 1, row.get(column));
            }
            insert.executeUpdate();
        }
    }
}

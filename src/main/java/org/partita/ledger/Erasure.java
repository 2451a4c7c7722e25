package org.partita.ledger;

import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.partita.model.Digests;
import org.partita.model.Internal;
import org.partita.model.Node;
import org.partita.model.RecordId;
import org.partita.model.Redaction;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/**
 * Takes a text out of what the ledger has stored. It is the only thing that changes a version. A column is treated by its
 * name, in whatever table it is, so that a table that is added later is not forgotten.
 */
@Internal
public final class Erasure {
    /** A row that holds the text, by the values of its table's primary key. */
    public record Find(String table, List<Object> key) {}

    private record Column(String table, String name, List<String> key, UnaryOperator<String> redact) {}

    private record Cell(Column column, List<Object> key, String redacted) {}

    private final Sql sql;
    private final Redaction redaction;
    private final Map<String, UnaryOperator<String>> byName = new LinkedHashMap<>();

    /** The operator redacts a record in MARC-in-JSON, and returns it as it is if it does not hold the text. */
    Erasure(Sql sql, Redaction redaction, UnaryOperator<String> marc) {
        this.sql = sql;
        this.redaction = redaction;
        List.of("description", "removed", "added").forEach(name -> byName.put(name, this::description));
        List.of("marc", "stub").forEach(name -> byName.put(name, marc));
        List.of("reason", "summary", "failure").forEach(name -> byName.put(name, redaction::apply));
        byName.put("report", report -> report.startsWith("{") ? json(report) : redaction.apply(report));
    }

    /** This reads every table. */
    public List<Find> find() {
        return cells().map(cell -> new Find(cell.column().table(), cell.key()))
                .distinct()
                .toList();
    }

    /** The ledger gets a new identity, so that every process drops what it has cached and builds its indexes again. */
    public void erase() {
        for (Cell cell : cells().toList()) {
            Column column = cell.column();
            sql.update(
                    "UPDATE " + column.table() + " SET " + column.name() + " = ? WHERE "
                            + column.key().stream().map(name -> name + " = ?").collect(Collectors.joining(" AND ")),
                    Stream.concat(Stream.of(cell.redacted()), cell.key().stream())
                            .toArray());
            if (column.table().equals("claim")) {
                refingerprint(cell);
            }
        }
        eraseBlockKeys();
        new Settings(sql).renewIdentity();
    }

    /**
     * Writes an SQLite ledger's file anew, as its free pages and its log still hold what was erased.
     *
     * @return false if the old bytes may still be there, because the ledger is not SQLite or a reader was in the way
     */
    public static boolean compact(LedgerAddress address) {
        if (!(address.database() instanceof Sqlite)) {
            return false;
        }
        try (Sql own = new Sql(address.database(), true)) {
            own.script("VACUUM");
            return own.number("PRAGMA wal_checkpoint(TRUNCATE)") == 0;
        }
    }

    private Stream<Cell> cells() {
        List<Column> columns = new ArrayList<>();
        byName.forEach((name, redact) -> tablesWith(name).forEach(table -> columns.add(column(table, name, redact))));
        columns.add(column("former_term", "label", redaction::apply));
        return Stream.concat(
                columns.stream().flatMap(column -> cells(column, "")),
                cells(
                        column("study_document", "content", this::json),
                        " AND kind = '" + StudyDocuments.Kind.DECISION + "'"));
    }

    private Stream<Cell> cells(Column column, String condition) {
        String query = "SELECT " + String.join(", ", column.key()) + ", " + column.name() + " FROM " + column.table()
                + " WHERE lower(" + column.name() + ") LIKE ?" + condition;
        return sql.list(query, row -> cell(column, row), "%" + redaction.clue() + "%").stream()
                .flatMap(Optional::stream);
    }

    private static Optional<Cell> cell(Column column, ResultSet row) throws SQLException {
        String stored = row.getString(column.name());
        String redacted = column.redact().apply(stored);
        List<Object> key = new ArrayList<>();
        for (String name : column.key()) {
            key.add(row.getObject(name));
        }
        return redacted.equals(stored) ? Optional.empty() : Optional.of(new Cell(column, key, redacted));
    }

    private String description(String stored) {
        Node node = NodeJson.read(stored);
        Node redacted = redaction.apply(node);
        return redacted.equals(node) ? stored : NodeJson.write(redacted);
    }

    private String json(String stored) {
        JsonNode tree = JsonMapper.shared().readTree(stored);
        JsonNode redacted = json(tree.deepCopy());
        return redacted.equals(tree) ? stored : redacted.toString();
    }

    private JsonNode json(JsonNode value) {
        if (value instanceof ObjectNode object) {
            object.properties().forEach(property -> property.setValue(json(property.getValue())));
        } else if (value instanceof ArrayNode array) {
            IntStream.range(0, array.size()).forEach(i -> array.set(i, json(array.get(i))));
        } else if (value.isString() && RecordId.parse(value.asString()).isEmpty()) {
            return StringNode.valueOf(redaction.apply(value.asString()));
        }
        return value;
    }

    /** Claims are cached by their fingerprints. */
    private void refingerprint(Cell claim) {
        String fingerprint = Digests.fingerprint(claim.redacted());
        Object id = claim.key().get(0);
        sql.update(
                "UPDATE merged_claim SET fingerprint = ? WHERE fingerprint = (SELECT fingerprint FROM claim WHERE id = ?)",
                fingerprint,
                id);
        sql.update("UPDATE claim SET fingerprint = ? WHERE id = ?", fingerprint, id);
    }

    /** A block's keys, which are surnames and the words of titles, outlast its mentions. */
    private void eraseBlockKeys() {
        Set<String> words = redaction.words();
        sql
                .list(
                        "SELECT text FROM block_key WHERE NOT EXISTS (SELECT 1 FROM mention WHERE mention.block = block_key.block)",
                        row -> row.getString(1))
                .stream()
                .filter(key -> words.stream().anyMatch(key::contains))
                .forEach(key -> sql.update(
                        "DELETE FROM block_key WHERE block = (SELECT block FROM block_key WHERE text = ?)", key));
    }

    private Column column(String table, String name, UnaryOperator<String> redact) {
        return new Column(
                table,
                name,
                describe((tables, schema) -> tables.getPrimaryKeys(null, schema, table), "COLUMN_NAME"),
                redact);
    }

    private List<String> tablesWith(String column) {
        return describe((tables, schema) -> tables.getColumns(null, schema, "%", column), "TABLE_NAME");
    }

    private interface Question {
        ResultSet ask(DatabaseMetaData tables, @Nullable String schema) throws SQLException;
    }

    private List<String> describe(Question question, String field) {
        try (ResultSet rows =
                question.ask(sql.connection().getMetaData(), sql.connection().getSchema())) {
            List<String> names = new ArrayList<>();
            while (rows.next()) {
                names.add(rows.getString(field));
            }
            return names;
        } catch (SQLException e) {
            throw sql.database().failure(e);
        }
    }
}

package org.partita.ledger;

import com.github.benmanes.caffeine.cache.Cache;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.partita.model.Internal;
import org.partita.model.Node;
import org.partita.model.RecordId;
import org.partita.model.RecordType;
import org.partita.model.Term;

/** The versions of records, and the links between the latest ones. */
public final class Versions {
    private final Sql sql;
    private final Cache<Long, Version> cache;

    /** Only an {@link Erasure} changes a committed version, and then the ledger gets new caches. */
    Versions(Sql sql, Cache<Long, Version> cache) {
        this.sql = sql;
        this.cache = cache;
    }

    /** The last change number. */
    public long head() {
        return sql.number("SELECT change FROM head");
    }

    /** A record's latest version, which may be a tombstone. */
    public Optional<Version> latest(RecordId id) {
        return sql.first("SELECT change FROM record WHERE id = ?", row -> row.getLong(1), id)
                .flatMap(this::at);
    }

    public Optional<Version> at(long change) {
        Version cached = cache.getIfPresent(change);
        if (cached != null) {
            return Optional.of(cached);
        }
        Optional<Version> read = sql.first("SELECT * FROM version WHERE change = ?", Versions::read, change);
        read.ifPresent(version -> cache.put(change, version));
        return read;
    }

    /** The versions after a change number, oldest first. */
    public List<Version> after(long change, int limit) {
        return sql.list(
                "SELECT * FROM version WHERE change > ? ORDER BY change LIMIT ?", Versions::read, change, limit);
    }

    /** Like {@link #after}, but only those that are their record's latest. */
    public List<Version> latestAfter(long change, int limit) {
        return sql.list("""
                SELECT version.* FROM version CROSS JOIN record
                WHERE record.id = version.record AND version.change > ? AND record.change = version.change ORDER BY version.change LIMIT ?""", Versions::read, change, limit);
    }

    /** The newest versions that cataloguers made, among the last so many changes. */
    public List<Version> recentEdits(int within, int limit) {
        return sql.list(
                "SELECT * FROM version WHERE change > ? AND from_marc = 0 AND kind <> ? ORDER BY change DESC LIMIT ?",
                Versions::read,
                head() - within,
                Version.Kind.REPUBLISHED.name(),
                limit);
    }

    /** The records that cataloguers have saved or deleted since a change number. */
    @Internal
    public List<RecordId> editedAfter(long change) {
        return sql.ids(
                "SELECT DISTINCT record FROM version WHERE change > ? AND from_marc = 0 AND kind <> ? ORDER BY record",
                change,
                Version.Kind.REPUBLISHED.name());
    }

    /** Like {@link #latestAfter(long, int)}, for one type of record. */
    public List<Version> latestAfter(RecordType type, long change, int limit) {
        return sql.list("""
                SELECT version.* FROM version CROSS JOIN record WHERE record.id = version.record
                AND version.change > ? AND record.change = version.change AND version.record LIKE ?
                ORDER BY version.change LIMIT ?""", Versions::read, change, type.path() + "/%", limit);
    }

    /** The latest versions that hold a descriptor. This reads the whole table. */
    public List<Version> using(Term term) {
        return sql.list("""
                        SELECT version.change FROM version CROSS JOIN record WHERE record.id = version.record
                        AND record.change = version.change AND description LIKE ? ORDER BY version.change""", row -> row.getLong(1), "%/" + term.name() + "\"%").stream()
                .flatMap(change -> at(change).stream())
                .filter(version -> version.description()
                        .filter(record -> holds(record, term))
                        .isPresent())
                .toList();
    }

    private static boolean holds(Node node, Term term) {
        return node.entries().stream()
                .anyMatch(entry -> entry.value() instanceof Node child
                        ? holds(child, term)
                        : entry.value().equals(term));
    }

    /** The version of the same record that was the latest when the ledger stood at an earlier change number. */
    public Optional<Version> asOf(Version later, long change) {
        long number = later.change() <= change ? later.change() : later.previous();
        while (number > change) {
            number = sql.number("SELECT previous FROM version WHERE change = ?", number);
        }
        return number == 0 ? Optional.empty() : at(number);
    }

    /** A version and those before it, newest first. */
    @Internal
    public Stream<Version> backFrom(Version version) {
        return Stream.iterate(
                        Optional.of(version),
                        Optional::isPresent,
                        later -> at(later.orElseThrow().previous()))
                .map(Optional::orElseThrow);
    }

    /** The records that link to this one, in order of ID. */
    public List<RecordId> referrers(RecordId target) {
        return sql.ids("SELECT referrer FROM link WHERE target = ? ORDER BY referrer", target);
    }

    /** Only those of one type. */
    public List<RecordId> referrers(RecordId target, RecordType type) {
        // '0' is the character after '/'.
        return sql.ids(
                "SELECT referrer FROM link WHERE target = ? AND referrer > ? AND referrer < ? ORDER BY referrer",
                target,
                type.path() + "/",
                type.path() + "0");
    }

    /** Takes the next change number, for a version or a term. */
    public long nextChange() {
        // SQLite makes a temporary table for RETURNING, which costs more than a second statement.
        sql.update("UPDATE head SET change = change + 1");
        return head();
    }

    /** Makes a version its record's latest. Only the catalog calls this, after validation. */
    public void append(Version version) {
        Set<RecordId> before = version.previous() == 0
                ? Set.of()
                : links(at(version.previous()).orElseThrow());
        sql.update(
                "INSERT INTO version VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                version.change(),
                version.id(),
                version.previous(),
                version.kind().name(),
                version.time().toEpochMilli(),
                version.author().name(),
                version.author().fromMarc(),
                version.edited(),
                version.publication().published(),
                version.publication().column(),
                version.successor().orElse(null),
                version.description().map(NodeJson::write).orElse(null));
        sql.update(
                "INSERT INTO record VALUES (?, ?) ON CONFLICT (id) DO UPDATE SET change = excluded.change",
                version.id(),
                version.change());
        Set<RecordId> after = links(version);
        before.stream()
                .filter(target -> !after.contains(target))
                .forEach(target ->
                        sql.update("DELETE FROM link WHERE target = ? AND referrer = ?", target, version.id()));
        after.stream()
                .filter(target -> !before.contains(target))
                .forEach(target -> sql.update("INSERT INTO link VALUES (?, ?)", target, version.id()));
        new LegacyIds(sql, this).update(version);
        cache.put(version.change(), version);
    }

    private static Set<RecordId> links(Version version) {
        return version.description().map(Node::links).orElse(Set.of());
    }

    private static Version read(ResultSet row) throws SQLException {
        return new Version(
                row.getLong("change"),
                RecordId.of(row.getString("record")),
                row.getLong("previous"),
                Version.Kind.valueOf(row.getString("kind")),
                Instant.ofEpochMilli(row.getLong("time")),
                new Author(row.getString("author"), row.getBoolean("from_marc")),
                row.getBoolean("edited"),
                Publication.of(row.getBoolean("published"), row.getString("withheld")),
                Optional.ofNullable(row.getString("description")).map(NodeJson::read),
                Optional.ofNullable(row.getString("successor")).map(RecordId::of));
    }
}

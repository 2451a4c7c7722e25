package org.partita.ledger;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.partita.model.Digests;
import org.partita.model.Internal;
import org.partita.model.Node;
import org.partita.model.RecordId;

/** What each source record says of each catalog record. An imported record is the sum of the claims on it. */
public final class Claims {
    /** A description of a record, as one or more sources give it. */
    public record Claim(long id, RecordId record, String fingerprint, Node description) {}

    /** A claim's description, and how many sources make it. */
    @Internal
    public record Supported(Node description, int sources) {}

    /** A description in the form in which it is looked for and stored. */
    public static final class Wording {
        private final Node description;
        private final String json;
        private final String fingerprint;

        public Wording(Node description) {
            this.description = description;
            json = NodeJson.write(description);
            fingerprint = Digests.fingerprint(json);
        }
    }

    /** By fingerprint, and so never stale. An import reads each claim again as soon as it has made it. */
    private static final Cache<String, Node> DESCRIPTIONS =
            Caffeine.newBuilder().maximumSize(4_000).executor(Runnable::run).build();

    private final Sql sql;

    Claims(Sql sql) {
        this.sql = sql;
    }

    /** The distinct claims on a record, oldest first. */
    public List<Claim> on(RecordId record) {
        return sql.list("SELECT * FROM claim WHERE record = ? ORDER BY id", Claims::read, record);
    }

    @Internal
    public List<Supported> supported(RecordId record) {
        return sql.list(
                "SELECT claim.*, (SELECT count(*) FROM support WHERE support.claim = claim.id) AS sources FROM claim WHERE record = ? ORDER BY id",
                row -> new Supported(read(row).description(), row.getInt("sources")),
                record);
    }

    /** Like {@link #supported}, as if the {@linkplain Withholding withheld} sources were not there. */
    @Internal
    public List<Supported> supportedInPublic(RecordId record) {
        return sql.list("""
                        SELECT claim.*, (SELECT count(*) FROM support WHERE support.claim = claim.id AND NOT EXISTS (
                            SELECT 1 FROM withheld_source WHERE withheld_source.source = support.source)) AS sources
                        FROM claim WHERE record = ? ORDER BY id""", row -> new Supported(read(row).description(), row.getInt("sources")), record).stream()
                .filter(claim -> claim.sources() > 0)
                .toList();
    }

    /** What the claims on an edited record added up to when the last of them went. */
    @Internal
    public Optional<Node> former(RecordId record) {
        return sql.first(
                "SELECT description FROM former_claim WHERE record = ?",
                row -> NodeJson.read(row.getString(1)),
                record);
    }

    @Internal
    public void former(RecordId record, Node claimed) {
        sql.update(
                "INSERT INTO former_claim VALUES (?, ?) ON CONFLICT (record) DO UPDATE SET description = excluded.description",
                record,
                NodeJson.write(claimed));
    }

    /** The records that a source says something of. */
    @Internal
    public List<RecordId> records(long source) {
        return sql.ids("SELECT record FROM support JOIN claim ON claim.id = support.claim WHERE source = ?", source);
    }

    public List<Claim> by(long source) {
        return sql.list(
                "SELECT claim.* FROM support JOIN claim ON claim.id = support.claim WHERE source = ? ORDER BY id",
                Claims::read,
                source);
    }

    /** The sources that say something of a record. */
    public List<Long> sources(RecordId record) {
        return sql.list(
                "SELECT DISTINCT source FROM claim JOIN support ON support.claim = claim.id WHERE record = ? ORDER BY source",
                row -> row.getLong(1),
                record);
    }

    /** Whether any source but this one says something of the record. */
    public boolean isSupportedByOthers(RecordId record, long source) {
        return sql.first(
                        "SELECT 1 FROM claim JOIN support ON support.claim = claim.id WHERE record = ? AND source <> ? LIMIT 1",
                        row -> true,
                        record,
                        source)
                .isPresent();
    }

    /** The ID of this claim, if some source has made it. */
    public Optional<Long> find(RecordId record, Wording wording) {
        return sql.first(
                "SELECT id FROM claim WHERE record = ? AND fingerprint = ? LIMIT 1",
                row -> row.getLong(1),
                record,
                wording.fingerprint);
    }

    /** Stores a new claim and returns its ID. */
    public long add(RecordId record, Wording wording) {
        long id = sql.number("SELECT coalesce(max(id), 0) + 1 FROM claim");
        sql.update("INSERT INTO claim VALUES (?, ?, ?, ?)", id, record, wording.fingerprint, wording.json);
        DESCRIPTIONS.put(wording.fingerprint, wording.description);
        return id;
    }

    public void support(long source, long claim) {
        sql.update("INSERT INTO support VALUES (?, ?) ON CONFLICT DO NOTHING", source, claim);
    }

    /** Takes a source's support from a claim, which goes when it has no other. */
    public void retract(long source, long claim) {
        sql.update("DELETE FROM support WHERE source = ? AND claim = ?", source, claim);
        sql.update(
                "DELETE FROM claim WHERE id = ? AND NOT EXISTS (SELECT 1 FROM support WHERE claim = ?)", claim, claim);
    }

    /** Hands a merged record's claims to its successor, so that later imports respect the merge. */
    public void move(RecordId from, RecordId to) {
        sql.update("UPDATE claim SET record = ? WHERE record = ?", to, from);
    }

    private static Claim read(ResultSet row) throws SQLException {
        String fingerprint = row.getString("fingerprint");
        Node known = DESCRIPTIONS.getIfPresent(fingerprint);
        return new Claim(
                row.getLong("id"),
                RecordId.of(row.getString("record")),
                fingerprint,
                known == null ? NodeJson.read(row.getString("description")) : known);
    }
}
